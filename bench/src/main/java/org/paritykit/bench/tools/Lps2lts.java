package org.paritykit.bench.tools;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paritykit.bench.timing.Processes;
import org.paritykit.bench.timing.Run;

/** mCRL2's exploration of the first states of a specification, on one thread. */
public final class Lps2lts {
  /** A trial explores this share of the states. */
  private static final int TRIAL_SHARE = 50;

  private static final Duration LONGEST_TRIAL = Duration.ofSeconds(30);

  private final Processes processes;
  private final Path scratch;

  private Lps2lts(Processes processes, Path scratch) {
    this.processes = processes;
    this.scratch = scratch;
  }

  public static Optional<Lps2lts> onPath(Processes processes, Path scratch) {
    boolean isThere =
        Stream.of("mcrl22lps", "lpssuminst", "lpssumelm", "lps2lts")
            .allMatch(tool -> Processes.onPath(tool).isPresent());
    return isThere ? Optional.of(new Lps2lts(processes, scratch)) : Optional.empty();
  }

  /**
   * Returns the linear process on which a trial is faster: as it comes, or with its finite sums
   * written out. There is none if mCRL2 cannot linearise the specification.
   */
  public Optional<Path> linearise(Path specification, int states) {
    Path plain = scratch.resolve("plain.lps");
    Path expanded = scratch.resolve("expanded.lps");
    Path simplified = scratch.resolve("simplified.lps");
    if (!processes.run(List.of("mcrl22lps", specification, plain)).finished()) {
      return Optional.empty();
    }
    if (!processes.run(List.of("lpssuminst", "-f", plain, expanded), LONGEST_TRIAL).finished()
        || !processes.run(List.of("lpssumelm", expanded, simplified), LONGEST_TRIAL).finished()) {
      return Optional.of(plain);
    }
    int few = Math.max(1, states / TRIAL_SHARE);
    Run first = processes.run(command(simplified, few, false), LONGEST_TRIAL);
    if (!first.finished()) {
      return Optional.of(plain);
    }
    Duration toBeat = Duration.ofMillis(1 + (long) (1000 * first.seconds()));
    boolean isPlainFaster = processes.run(command(plain, few, false), toBeat).finished();
    return Optional.of(isPlainFaster ? plain : simplified);
  }

  /** Explores until so many states are found. The time of a compiling run includes compiling. */
  public Run explore(Path process, int states, boolean compiles) {
    return processes.run(command(process, states, compiles));
  }

  private static List<Object> command(Path process, int states, boolean compiles) {
    List<Object> words = new ArrayList<>(List.of("lps2lts", "--cached", "--max=" + states));
    words.addAll(List.of(compiles ? "-rjittyc" : "-rjitty", process));
    return words;
  }
}
