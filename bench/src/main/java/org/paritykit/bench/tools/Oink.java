package org.paritykit.bench.tools;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;

/** The parity game solver Oink, and which of its solvers suits a game best. */
public final class Oink {
  private static final Pattern SOLVING_TIME = Pattern.compile("total solving time: ([0-9.]+)");

  /** Only {@code fpi} and {@code zlk} can use a second worker. */
  private static final List<String> CONFIGURATIONS =
      List.of("npp", "fpj", "fpi", "fpi -w 2", "zlk", "zlk -w 2", "tl");

  /** A trial that takes this many times the best so far cannot win, and is ended. */
  private static final int HOPELESS = 3;

  private final Path program;
  private final Processes processes;
  private final Duration timeout;
  private final Map<Path, Map<String, Run>> trials = new HashMap<>();

  private Oink(Path program, Processes processes, Duration timeout) {
    this.program = program;
    this.processes = processes;
    this.timeout = timeout;
  }

  public static Optional<Oink> onPath(Processes processes, Duration timeout) {
    return Processes.onPath("oink").map(program -> new Oink(program, processes, timeout));
  }

  /** Oink prints no version, so its bytes stand for one. */
  public String version() {
    try {
      String hash = MoreFiles.asByteSource(program).hash(Hashing.sha256()).toString();
      return "the executable whose SHA-256 starts with " + hash.substring(0, 12);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A configuration is a solver's name and any options after it. */
  public Run solve(Path game, String configuration) {
    return processes.run(command(configuration, game), timeout);
  }

  public Run writeSolution(Path game, String configuration, Path solution) {
    return processes.run(command(configuration, game, solution));
  }

  private List<Object> command(String configuration, Path... files) {
    List<Object> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(("--" + configuration).split(" ", -1)));
    command.addAll(List.of(files));
    return command;
  }

  /** Returns what Oink itself reports: preprocessing and solving, without reading. */
  public static double solvingSeconds(Run run) {
    Matcher time = SOLVING_TIME.matcher(run.output());
    return time.find() ? Double.parseDouble(time.group(1)) : Double.NaN;
  }

  /** Returns the configuration with the least figure in one trial of each, if any finished. */
  public Optional<String> best(Path game, ToDoubleFunction<Run> figure) {
    return trials.computeIfAbsent(game, this::tryAll).entrySet().stream()
        .min(Comparator.comparingDouble(trial -> figure.applyAsDouble(trial.getValue())))
        .map(Map.Entry::getKey);
  }

  private Map<String, Run> tryAll(Path game) {
    Map<String, Run> finished = new LinkedHashMap<>();
    long millis = timeout.toMillis();
    for (String configuration : CONFIGURATIONS) {
      Run run = processes.run(command(configuration, game), Duration.ofMillis(millis));
      if (run.finished()) {
        finished.put(configuration, run);
        millis = Math.min(millis, 100 + Math.round(HOPELESS * 1000 * run.seconds()));
      }
    }
    return finished;
  }
}
