package org.paritykit.bench.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;
import org.paritykit.mucalc.lts.ModelFamily;

/** The project's own launcher, as users start it. */
public final class ParityKit {
  /** For work that is not measured, such as the first build. */
  private static final Duration PATIENCE = Duration.ofHours(1);

  /** What a run says that has found as many states as it may. */
  public static final String PAST_STATES = "the model has too many states";

  private static final int PAST_A_LIMIT = 3;

  private final Path launcher;
  private final Processes processes;

  public ParityKit(Path launcher, Processes processes) {
    this.launcher = launcher;
    this.processes = processes;
  }

  /** Runs a command, whose answer is then the {@link #field}s of the output. */
  public Run run(String command, List<?> arguments) {
    List<Object> words = new ArrayList<>(List.of(launcher, command, "--json"));
    words.addAll(arguments);
    return processes.run(words);
  }

  /** Runs a command as {@link #run} does, for a limited time and with a heap of so many MiB. */
  public Run runWithin(Duration limit, int heapMib, String command, List<?> arguments) {
    String options = System.getenv().getOrDefault("JAVA_OPTS", "") + " -Xmx" + heapMib + "m";
    List<Object> words = new ArrayList<>(List.of("env", "JAVA_OPTS=" + options.strip(), launcher));
    // The launcher tries out options that are new to it, which is not to be timed.
    prepare(Stream.concat(words.stream(), Stream.of("--version")).toList());
    words.addAll(List.of(command, "--json"));
    words.addAll(arguments);
    return processes.run(words, limit);
  }

  /** Explores a specification on one thread, until it ends or has more than so many states. */
  public Run explore(Path specification, int states) {
    List<Object> words = new ArrayList<>(List.of(launcher, "info", specification, "--json"));
    words.addAll(List.of("--threads", 1, "--limit", "nodes=" + states));
    // The first release has no other search, and no such option.
    if (prepare(List.of(launcher, "info", "--help")).contains("--search")) {
      words.addAll(List.of("--search", "breadth-first"));
    }
    Run run = processes.acceptingExit(PAST_A_LIMIT).run(words);
    boolean isOther = field(run, "transitions").isEmpty() || run.output().contains("\"error\"");
    return run.finished() && isOther && !run.output().contains(PAST_STATES)
        ? new Run(Run.Outcome.FAILED, Double.NaN, Double.NaN, run.output())
        : run;
  }

  /** Starts the server of the page for a specification. The timeout is for each answer. */
  public ViewServer view(Path specification, Duration timeout) throws IOException {
    return new ViewServer(launcher, specification, timeout);
  }

  /** Returns a number, a boolean or a word from a run's JSON, or nothing if it did not finish. */
  public static Optional<String> field(Run run, String name) {
    Matcher field = Pattern.compile("\"" + name + "\": ?\"?([\\w.-]+)").matcher(run.output());
    return run.finished() && field.find() ? Optional.of(field.group(1)) : Optional.empty();
  }

  public static double number(Run run, String name) {
    return field(run, name).map(Double::parseDouble).orElse(Double.NaN);
  }

  /** Also has the launcher build what is stale, so that no measured run does. */
  public String version() {
    return prepare(List.of(launcher, "--version")).lines().reduce("", (first, last) -> last);
  }

  /** The degree, at least 2, is the mean number of successors. */
  public Path randomGame(int nodes, int priorities, int degree, Path file) {
    prepare(
        List.of(
            launcher,
            "generate",
            "random",
            nodes,
            priorities,
            degree / 2,
            degree + degree - degree / 2,
            "--seed",
            1,
            "-o",
            file));
    return file;
  }

  public Path model(ModelFamily family, int size, Path file) {
    prepare(List.of(launcher, "generate", family, size, "-o", file));
    return file;
  }

  public Path convert(Path from, Path to) {
    prepare(List.of(launcher, "convert", from, to));
    return to;
  }

  private String prepare(List<?> command) {
    Run run = processes.run(command, PATIENCE);
    if (!run.finished()) {
      throw new IllegalStateException(command + " failed: " + run.output());
    }
    return run.output();
  }
}
