package org.paritykit.bench.timing;

/**
 * Programs that ran one after another to do one job.
 *
 * @param name the programs with their switches
 */
public record Route(String name, Run run) {
  public static final Route NONE = new Route("-", Run.NOT_RUN);

  /** The route before its first program. */
  public static final Route START = new Route("", new Run(Run.Outcome.FINISHED, 0, 0, ""));

  /** Returns the time, which is infinite unless the route finished. */
  public double seconds() {
    return run.finished() ? run.seconds() : Double.POSITIVE_INFINITY;
  }

  public Route followedBy(Route next) {
    return new Route(
        name.isEmpty() ? next.name : name + ", " + next.name, run.followedBy(next.run));
  }

  /** Returns the faster route. If neither finished, it is the first that ran. */
  public Route orFaster(Route other) {
    return other.seconds() < seconds() || equals(NONE) ? other : this;
  }
}
