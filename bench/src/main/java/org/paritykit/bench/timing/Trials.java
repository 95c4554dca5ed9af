package org.paritykit.bench.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Runs a peer's programs, each for no longer than it could still be part of the best route. */
public final class Trials {
  private final Processes processes;
  private final Duration timeout;
  private final int runs;

  /** A trial that finishes is made that many times, and the median counts. */
  public Trials(Processes processes, Duration timeout, int runs) {
    this.processes = processes;
    this.timeout = timeout;
    this.runs = runs;
  }

  /** Returns the seconds after which any program is ended. */
  public double timeout() {
    return timeout.toMillis() / 1e3;
  }

  /** The limit is in seconds, and may be infinite. */
  public Route run(String program, List<String> switches, List<?> operands, double limit) {
    List<Object> command = new ArrayList<>(List.of(program));
    command.addAll(switches);
    String name = String.join(" ", command.stream().map(String::valueOf).toList());
    command.addAll(operands);
    Run first =
        processes.run(
            command, Duration.ofMillis((long) Math.min(limit * 1000, (double) timeout.toMillis())));
    List<Run> all = new ArrayList<>(List.of(first));
    while (first.finished() && all.size() < runs) {
      all.add(processes.run(command));
    }
    all.sort(Comparator.comparingDouble(Run::seconds));
    return new Route(name, all.get((all.size() - 1) / 2));
  }
}
