package org.paritykit.bench.sections;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.paritykit.bench.inputs.Check;
import org.paritykit.bench.inputs.Generated;
import org.paritykit.bench.inputs.Inputs;
import org.paritykit.bench.inputs.SpecificationCheck;
import org.paritykit.bench.report.Report;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;
import org.paritykit.bench.timing.Sample;
import org.paritykit.bench.timing.Warm;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Routes;
import org.paritykit.bench.tools.Oink;
import org.paritykit.bench.tools.ParityKit;

/** What all sections work with. */
public record Setup(
    ParityKit kit,
    Optional<Oink> oink,
    Optional<Mcrl2> mcrl2,
    Optional<Mcrl2Routes> mcrl2Routes,
    Processes processes,
    List<Inputs> sources,
    Generated generated,
    Effort effort,
    HeavyData.Choice heavy,
    Realizability.Draw draw,
    Path scratch,
    Report report) {

  /**
   * How long to go on.
   *
   * @param runs of everything but mCRL2
   * @param warmUp before a warm measurement, and for one iteration of JMH
   * @param timeout for any one process
   * @param solverTimeout for one run of one of Oink's solvers, or of ours in the warm JVM
   */
  public record Effort(
      int runs, int slowRuns, Duration warmUp, Duration timeout, Duration solverTimeout) {}

  <T> List<T> all(Function<Inputs, List<T>> kind) {
    return sources.stream().flatMap(source -> kind.apply(source).stream()).toList();
  }

  /** Plans runs of ParityKit. One that does not finish is a fault. */
  Sample ours(String command, List<?> arguments) {
    return ours(effort.runs, command, arguments);
  }

  Sample ours(int runs, String command, List<?> arguments) {
    return new Sample(
        runs,
        () -> {
          Run run = kit.run(command, arguments);
          if (!run.finished()) {
            String cause = run.output().lines().findFirst().orElse("timeout");
            report.fault("ParityKit did not finish " + command + " " + arguments + ": " + cause);
          }
          return run;
        });
  }

  Sample ourCheck(Check check, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of(check.model(), check.formula()));
    if (check.hasData()) {
      check.specification().ifPresent(file -> arguments.addAll(List.of("--spec", file)));
    }
    arguments.addAll(List.of(options));
    return ours("check", arguments);
  }

  Sample ourCheck(int runs, SpecificationCheck check) {
    return ours(runs, "check", List.of(check.specification(), check.formula()));
  }

  /** Plans checks that list every state, where sets would otherwise take over. */
  Sample ourCheckStateByState(int runs, SpecificationCheck check) {
    return ours(
        runs,
        "check",
        List.of(check.specification(), check.formula(), "--search", "breadth-first"));
  }

  /** Plans runs of one of Oink's solvers, if there is one to run. */
  Sample oinks(Path game, Optional<String> solver) {
    return solver
        .map(name -> new Sample(effort.runs, () -> oink.orElseThrow().solve(game, name)))
        .orElseGet(Sample::absent);
  }

  <T> Optional<Warm.Timed<T>> warm(Supplier<T> call) {
    return Warm.median(effort.runs, effort.warmUp, effort.solverTimeout, call);
  }

  /** Returns the verdicts of all of ParityKit's runs in some samples. */
  static Set<String> verdicts(Sample... samples) {
    Set<String> verdicts = new TreeSet<>();
    for (Sample sample : samples) {
      sample.runs().forEach(run -> ParityKit.field(run, "verdict").ifPresent(verdicts::add));
    }
    return verdicts;
  }

  /** Returns the one verdict of our runs, of a peer and of the check itself. */
  String agreed(SpecificationCheck check, Sample ours, Optional<String> peers) {
    Set<String> verdicts = verdicts(ours);
    peers.ifPresent(verdicts::add);
    check.verdict().map(String::valueOf).ifPresent(verdicts::add);
    return agreed(check.name(), verdicts);
  }

  /** Returns the one verdict that all gave. More than one is a fault. */
  String agreed(String input, Set<String> verdicts) {
    if (verdicts.size() > 1) {
      report.fault("The verdicts on " + input + " differ.");
      return "DIFFER";
    }
    return String.join("", verdicts);
  }
}
