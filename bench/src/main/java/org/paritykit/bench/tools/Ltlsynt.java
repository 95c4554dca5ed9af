package org.paritykit.bench.tools;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.paritykit.bench.inputs.SynthesisTask;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Route;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Warm;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.ReactiveSpecification;

/**
 * Spot's synthesis. It needs another tool to read TLSF, so it gets the formula, already worked out.
 */
public final class Ltlsynt {
  /** With this, Spot 2.16 lets the wrong player move first for a Moore machine. */
  private static final String SPLIT_FIRST = "--algo=sd";

  private static final ImmutableList<String> ALGORITHMS =
      ImmutableList.of("--algo=lar", SPLIT_FIRST, "--algo=acd", "--algo=ds");

  private static final String MOORE = "--semantics=Moore";
  private static final Duration LONGEST_READING = Duration.ofSeconds(30);

  private final Path program;
  private final Path formulaFile;

  /** It has one thread, so two of its algorithms can run side by side. */
  private final List<Processes> cores;

  private Ltlsynt(Path program, Processes processes, Path scratch) {
    this.program = program;
    this.formulaFile = scratch.resolve("ltlsynt.ltl");
    this.cores = List.of(processes, processes.beside());
  }

  public static Optional<Ltlsynt> onPath(Processes processes, Path scratch) {
    return Processes.onPath("ltlsynt")
        .map(program -> new Ltlsynt(program, processes.acceptingExit(1), scratch));
  }

  /**
   * Returns the arguments that state a task, until the next call. There are none if ParityKit does
   * not read it.
   */
  public Optional<List<String>> handOver(SynthesisTask task) {
    try {
      return Warm.within(LONGEST_READING, () -> arguments(task, formulaFile));
    } catch (IllegalStateException refused) {
      return Optional.empty();
    }
  }

  static List<String> arguments(SynthesisTask task, Path formulaFile) {
    Map<String, Integer> parameters = new HashMap<>();
    for (String each : task.parameters()) {
      int sign = each.indexOf('=');
      parameters.put(each.substring(0, sign), Integer.valueOf(each.substring(sign + 1)));
    }
    ReactiveSpecification specification =
        ReactiveSpecification.read(Input.of(task.file()), parameters, Settings.defaults());
    if (specification.formula().isEmpty()) {
      return List.of("--from-pgame=" + task.file());
    }
    Map<String, String> names = new HashMap<>();
    String inputs = renamed(specification.inputs(), "i", names);
    String outputs = renamed(specification.outputs(), "o", names);
    String formula =
        specification.formula().orElseThrow().toString(signal -> requireNonNull(names.get(signal)));
    try {
      Files.writeString(formulaFile, formula + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.of(
        specification.isMoore() ? MOORE : "--semantics=Mealy",
        "--ins=" + inputs,
        "--outs=" + outputs,
        "--file=" + formulaFile);
  }

  /** Numbers the signals and lists them, since ltlsynt misreads capitals in such a list. */
  private static String renamed(List<String> signals, String letter, Map<String, String> names) {
    List<String> list = new ArrayList<>();
    for (String signal : signals) {
      list.add(letter + list.size());
      names.put(signal, list.get(list.size() - 1));
    }
    return String.join(",", list);
  }

  /** Returns the gates of its circuit for a task that was handed over, or NaN. */
  public double gates(List<String> task, Duration limit) {
    return cores
        .get(0)
        .run(command(task, "--aiger"), limit)
        .output()
        .lines()
        .filter(line -> line.startsWith("aag "))
        .mapToDouble(header -> Double.parseDouble(header.substring(header.lastIndexOf(' '))))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns its fastest algorithm on a task that was handed over. Each has the whole limit. */
  public Route decide(List<String> task, Duration limit) {
    List<String> algorithms = new ArrayList<>(ALGORITHMS);
    if (task.contains(MOORE)) {
      algorithms.remove(SPLIT_FIRST);
    }
    int width = Math.min(cores.size(), Runtime.getRuntime().availableProcessors());
    Route best = Route.NONE;
    for (List<String> together : Lists.partition(algorithms, width)) {
      List<Callable<Route>> trials = new ArrayList<>();
      Duration left = untilBeaten(best, limit);
      for (String algorithm : together) {
        Processes core = cores.get(trials.size());
        trials.add(() -> decide(core, task, algorithm, left));
      }
      best = best.orFaster(firstToFinish(trials));
    }
    // The winner runs once more alone, in case its neighbour slowed it down.
    return best.run().finished()
        ? best.orFaster(decide(cores.get(0), task, best.name(), untilBeaten(best, limit)))
        : best;
  }

  private Route decide(Processes core, List<String> task, String algorithm, Duration limit) {
    return new Route(algorithm, core.run(command(task, "--realizability", algorithm), limit));
  }

  private static Duration untilBeaten(Route best, Duration limit) {
    return best.run().finished() ? Duration.ofMillis(1 + (long) (1000 * best.seconds())) : limit;
  }

  private static Route firstToFinish(List<Callable<Route>> trials) {
    ExecutorService threads = Executors.newCachedThreadPool();
    ExecutorCompletionService<Route> ended = new ExecutorCompletionService<>(threads);
    trials.forEach(ended::submit);
    try {
      Route best = Route.NONE;
      for (int open = trials.size(); open > 0 && !best.run().finished(); open--) {
        best = best.orFaster(ended.take().get());
      }
      return best;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      threads.shutdownNow();
      Uninterruptibles.awaitTerminationUninterruptibly(threads);
    }
  }

  private List<Object> command(List<String> task, String... options) {
    List<Object> command = new ArrayList<>(List.of(program));
    command.addAll(List.of(options));
    command.addAll(task);
    return command;
  }

  /** Returns whether a run has found its task realizable. */
  public static Optional<Boolean> verdict(Run run) {
    return run.output()
        .lines()
        .filter(line -> run.finished() && line.matches("(UN)?REALIZABLE"))
        .map(line -> !line.startsWith("UN"))
        .findFirst();
  }
}
