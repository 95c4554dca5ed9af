package org.paritykit.bench.timing;

/**
 * Programs that ran one after another to do one job.
 *
 * @param name the programs with their switches
 */
public record Route(String name, Run run) {
  public static final Route NONE = new Route("-", Run.NOT_RUN);

  /** Returns the time, which is infinite unless the route finished. */
  public double seconds() {
    return run.finished() ? run.seconds() : Double.POSITIVE_INFINITY;
  }

  public Route followedBy(Route next) {
    return new Route(name + ", " + next.name, run.followedBy(next.run));
  }

  public Route orFaster(Route other) {
    return other.seconds() < seconds() ? other : this;
  }
}
