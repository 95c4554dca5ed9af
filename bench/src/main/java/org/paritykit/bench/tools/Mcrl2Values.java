package org.paritykit.bench.tools;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.paritykit.bench.data.Batch;
import org.paritykit.bench.timing.Processes;

/** The values that mCRL2 gives expressions, as the labels of the state space that it generates. */
public final class Mcrl2Values {
  private static final List<String> PROGRAMS = List.of("mcrl2i", "mcrl22lps", "lps2lts");
  public static final String ABSENT = "mcrl2i, mcrl22lps and lps2lts are not all on the PATH";
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Processes processes;
  private final Path scratch;

  private Mcrl2Values(Processes processes, Path scratch) {
    this.processes = processes;
    this.scratch = scratch;
  }

  public static Optional<Mcrl2Values> onPath(Processes processes, Path scratch) {
    return PROGRAMS.stream().allMatch(program -> Processes.onPath(program).isPresent())
        ? Optional.of(new Mcrl2Values(processes, scratch))
        : Optional.empty();
  }

  /**
   * Returns the labels by the number of their item, but for what mCRL2 refuses or cannot finish.
   */
  public SortedMap<Integer, String> labels(Batch batch) throws IOException {
    SortedMap<Integer, String> labels = new TreeMap<>();
    explore(batch, wellTyped(batch), labels);
    return labels;
  }

  /** One fault would stop a whole run of the other tools, but the interpreter goes on after it. */
  private List<Integer> wellTyped(Batch batch) throws IOException {
    StringBuilder declarations = new StringBuilder(batch.declarations());
    StringBuilder commands = new StringBuilder();
    for (int index = 0; index < batch.items().size(); index++) {
      declarations.append(
          "sort Fits%1$s;\nmap a%1$s: (%2$s) -> Fits%1$s;\n"
              .formatted(index, batch.items().get(index).sort()));
      commands.append("type ").append(batch.action(index)).append('\n');
    }
    Path file = Files.writeString(scratch.resolve("types.mcrl2"), declarations + "init delta;\n");
    Path linear = scratch.resolve("types.lps");
    if (!processes.run(List.of("mcrl22lps", file, linear)).finished()) {
      return List.of();
    }
    Path input = Files.writeString(scratch.resolve("commands"), commands);
    return Pattern.compile("^(?:\\? )?Fits(\\d+)$", Pattern.MULTILINE)
        .matcher(processes.runOn(input, List.of("mcrl2i", linear)).output())
        .results()
        .map(match -> Integer.valueOf(match.group(1)))
        .toList();
  }

  /** If the run fails, tries each half of the items by itself. */
  private void explore(Batch batch, List<Integer> items, Map<Integer, String> labels)
      throws IOException {
    if (items.isEmpty()) {
      return;
    }
    String process = items.stream().map(batch::action).collect(joining(" . delta\n + "));
    Path file = scratch.resolve("values.mcrl2");
    Path linear = scratch.resolve("values.lps");
    Path model = scratch.resolve("values.aut");
    Files.writeString(file, batch.withActions() + "init " + process + " . delta;\n");
    if (processes.run(List.of("mcrl22lps", file, linear), PATIENCE).finished()
        && processes.run(List.of("lps2lts", linear, model), PATIENCE).finished()) {
      Pattern.compile("\"(a(\\d+)\\(.*)\"")
          .matcher(Files.readString(model))
          .results()
          .forEach(match -> labels.put(Integer.valueOf(match.group(2)), match.group(1)));
    } else if (items.size() > 1) {
      explore(batch, items.subList(0, items.size() / 2), labels);
      explore(batch, items.subList(items.size() / 2, items.size()), labels);
    }
  }
}
