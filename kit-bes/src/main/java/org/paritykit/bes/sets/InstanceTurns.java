package org.paritykit.bes.sets;

import org.paritykit.model.vector.VectorSystem;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import org.paritykit.symbolic.turns.Effort;
import java.util.function.Function;
import org.paritykit.bes.instantiate.Instantiation;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.Settings;
import org.paritykit.model.game.Solver;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.symbolic.turns.Turns;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.data.term.Variable;
import static java.util.Objects.requireNonNull;

/**
 * The turns of the sets beside the search of a system's single instances.
 *
 * @param <T> what the sets find
 */
public final class InstanceTurns<T> extends Turns<T> implements Instantiation.Watcher {

  private final Job<T> job;
  private @Nullable Instantiation single;

  /** What the sets do, once they have been prepared. */
  private abstract static class Job<T> implements Function<Effort, T> {
    final SystemCode code;
    final Settings settings;
    @Nullable InstanceSets sets;

    Job(SystemCode code, Settings settings) {
      this.code = code;
      this.settings = settings;
    }
  }

  private InstanceTurns(Job<T> job) {
    super(job, job.settings);
    this.job = job;
  }

  /** Makes turns in which the sets find the value of the query, perhaps with each step audited. */
  public static InstanceTurns<SetValue> deciding(
      SystemCode code, @Nullable Solver auditor, Settings settings) {
    return new InstanceTurns<>(
        new Job<>(code, settings) {
          @Override
          public SetValue apply(Effort effort) {
            return requireNonNull(sets).decide(auditor, effort);
          }
        });
  }

  /**
   * Makes turns in which the sets count the instances.
   *
   * @param fewest a smaller count is no answer, and leaves the other search to go on alone
   */
  public static InstanceTurns<BigInteger> counting(SystemCode code, long fewest, Settings settings) {
    return new InstanceTurns<>(
        new Job<>(code, settings) {
          @Override
          public BigInteger apply(Effort effort) {
            BigInteger count = requireNonNull(sets).count(effort);
            if (count.compareTo(BigInteger.valueOf(fewest)) < 0) {
              throw new CancellationException("the instances are few enough to list");
            }
            return count;
          }
        });
  }

  @Override
  public Unfolding watch(Instantiation instantiation, Unfolding game) {
    single = instantiation;
    return watching(game);
  }

  @Override
  protected int statesOneByOne() {
    return single == null ? 0 : single.instanceCount();
  }

  @Override
  protected long workOneByOne(long edges) {
    return edges;
  }

  /** An instance costs far more than a transition between components, so the start is soon paid. */
  @Override
  protected boolean favoursSets() {
    return true;
  }

  @Override
  protected double prepare() {
    job.sets = InstanceSets.of(job.code, job.settings, VectorSystem.MANY_VALUES);
    return 0;
  }

  @Override
  protected void betweenTurns() {}

  @Override
  protected RuntimeException refusal(RuntimeException failure) {
    if (!(failure instanceof InstanceSets.Doubt doubt)) {
      return failure;
    }
    Instantiation.refuseAmong(job.code, doubt.path, job.settings);
    return job.code.span.error(
        "a condition of this system cannot be worked out for sets of instances",
        "Use --search breadth-first.");
  }
}
