package org.paritykit.bench.timing;

/**
 * One run of a tool. A figure that was not measured is NaN, and so is every ratio made from it.
 *
 * @param seconds from the start of the process to its end
 * @param peakMib the most resident memory that it had
 * @param output its standard output and standard error
 */
public record Run(Outcome outcome, double seconds, double peakMib, String output) {

  /** How a run ended. */
  public enum Outcome {
    FINISHED,
    TIMED_OUT,
    FAILED,
    NOT_RUN
  }

  public static final Run NOT_RUN = unfinished(Outcome.NOT_RUN, "");

  public static final Run TIMED_OUT = unfinished(Outcome.TIMED_OUT, "");

  static Run unfinished(Outcome outcome, String output) {
    return new Run(outcome, Double.NaN, Double.NaN, output);
  }

  public boolean finished() {
    return outcome == Outcome.FINISHED;
  }

  /** Returns this run and the next stage of the same job as one. */
  public Run followedBy(Run next) {
    return new Run(
        next.outcome, seconds + next.seconds, Math.max(peakMib, next.peakMib), next.output);
  }
}
