package org.paritykit.bench.inputs;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The TLSF tasks that SYNTCOMP selects, in a checkout of its repository of benchmarks. */
public final class Syntcomp {
  private static final Pattern FAMILIES = Pattern.compile("(?ms)^benchdirs\\s*=\\s*\\[(.*?)]");
  private static final Pattern FAMILY = Pattern.compile("(?m)^\\s*\"([^\"]+)\"");
  private static final Pattern STATUS = Pattern.compile("(?m)^//\\s*STATUS\\s*:\\s*(\\w+)");
  private static final Set<String> NO_PARAMETERS = Set.of("status", "refsize");

  private Syntcomp() {}

  /**
   * Returns the whole selection in a random order, so that any start of it is a fair sample. It is
   * empty if the folder is no such checkout.
   */
  public static List<SynthesisTask> shuffled(Path checkout, long seed) {
    Path script = checkout.resolve("tlsf/selectBenchmarks.py");
    if (!Files.exists(script)) {
      return List.of();
    }
    // Some tables have a row twice.
    Set<SynthesisTask> tasks = new LinkedHashSet<>();
    try {
      Matcher families = FAMILIES.matcher(Files.readString(script));
      checkArgument(families.find(), "%s has no list of folders", script);
      for (Matcher family = FAMILY.matcher(families.group(1)); family.find(); ) {
        addFamily(script.resolveSibling(family.group(1)), tasks);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<SynthesisTask> shuffled = new ArrayList<>(tasks);
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled;
  }

  /** Each file is a task, and so is each row of the table beside a parametric file. */
  private static void addFamily(Path folder, Set<SynthesisTask> tasks) throws IOException {
    List<Row> statuses = Row.allOf(folder.resolve("benchmarks.csv"), ',');
    for (Path file : specifications(folder)) {
      tasks.add(new SynthesisTask(file, List.of(), statusOf(file, statuses), false));
    }
    Path parametric = folder.resolve("parametric");
    for (Path file : Files.exists(parametric) ? specifications(parametric) : List.<Path>of()) {
      Path table = file.resolveSibling(MoreFiles.getNameWithoutExtension(file) + ".csv");
      checkArgument(Files.exists(table), "%s is missing", table);
      for (Row row : Row.allOf(table, ',')) {
        List<String> parameters =
            row.header().stream()
                .filter(column -> !NO_PARAMETERS.contains(column))
                .map(column -> column + "=" + row.required(column))
                .toList();
        tasks.add(
            new SynthesisTask(
                file, parameters, row.cell("status").flatMap(Syntcomp::isRealizable), false));
      }
    }
  }

  private static List<Path> specifications(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tlsf")).sorted().toList();
    }
  }

  /** The status is in a comment of the file, or else in the table of its family. */
  private static Optional<Boolean> statusOf(Path file, List<Row> statuses) throws IOException {
    Matcher comment = STATUS.matcher(Files.readString(file, ISO_8859_1));
    if (comment.find()) {
      return isRealizable(comment.group(1));
    }
    return statuses.stream()
        .filter(row -> row.required("benchmark").equals(MoreFiles.getNameWithoutExtension(file)))
        .findFirst()
        .flatMap(row -> isRealizable(row.required("realisability")));
  }

  private static Optional<Boolean> isRealizable(String status) {
    return status.matches("(un)?reali[sz]able")
        ? Optional.of(!status.startsWith("un"))
        : Optional.empty();
  }
}
