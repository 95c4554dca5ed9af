package org.paritykit.bench.tools;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;

/** Model checking by mCRL2: {@code lts2pbes} and then {@code pbessolve}, with their defaults. */
public final class Mcrl2 {
  private final Path lts2pbes;
  private final Path pbessolve;
  private final Processes processes;

  private Mcrl2(Path lts2pbes, Path pbessolve, Processes processes) {
    this.lts2pbes = lts2pbes;
    this.pbessolve = pbessolve;
    this.processes = processes;
  }

  public static Optional<Mcrl2> onPath(Processes processes) {
    return Processes.onPath("lts2pbes")
        .flatMap(
            lts2pbes ->
                Processes.onPath("pbessolve")
                    .map(pbessolve -> new Mcrl2(lts2pbes, pbessolve, processes)));
  }

  /** Returns this with another timeout for each of the two tools. */
  public Mcrl2 within(Duration timeout) {
    return new Mcrl2(lts2pbes, pbessolve, processes.within(timeout));
  }

  public String version() {
    return processes.run(List.of(pbessolve, "--version")).output().lines().findFirst().orElse("");
  }

  /** The times of the two tools are added, and the greater of their peaks counts. */
  public Run check(Path model, Path formula, Path specification, Path scratch) {
    Path pbes = scratch.resolve("check.pbes");
    Run translation =
        processes.run(List.of(lts2pbes, "-m", specification, "-f", formula, model, pbes));
    return translation.finished()
        ? translation.followedBy(processes.run(List.of(pbessolve, pbes)))
        : translation;
  }

  public static Optional<String> verdict(Run run) {
    return run.output()
        .lines()
        .map(String::strip)
        .filter(List.of("true", "false")::contains)
        .findFirst();
  }
}
