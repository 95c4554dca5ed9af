package org.paritykit.bes.sets;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.data.value.Value;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.run.Settings;
import org.paritykit.model.vector.VectorSystem;
import org.paritykit.symbolic.turns.Effort;
import org.paritykit.symbolic.turns.Turns;

/**
 * The turns of the sets beside the search of a system's single instances.
 *
 * @param <T> what the sets find
 */
public final class InstanceTurns<T> extends Turns<T> implements Instantiation.Watcher {
  /** In edges, which take about as long as compiling the commands and loading the diagrams. */
  private static final long WORK_THAT_PAYS_FOR_START = 1 << 17;

  private final SystemCode code;
  private final BiFunction<InstanceSets, Effort, T> job;
  private final boolean counts;
  private final long mostWork;
  private final Settings settings;
  private @Nullable InstanceSets sets;
  private @Nullable Instantiation single;

  private InstanceTurns(
      SystemCode code,
      boolean counts,
      BiFunction<InstanceSets, Effort, T> job,
      long mostWork,
      Settings settings) {
    super(settings);
    this.code = code;
    this.counts = counts;
    this.job = job;
    this.mostWork = mostWork;
    this.settings = settings;
  }

  /** Makes turns in which the sets find the value of the query. */
  public static InstanceTurns<SetValue> deciding(SystemCode code, Settings settings) {
    return new InstanceTurns<>(code, false, InstanceSets::decide, Long.MAX_VALUE, settings);
  }

  /** Makes turns in which they count, and throw {@link Effort.Spent} after so much work. */
  static InstanceTurns<BigInteger> counting(
      SystemCode code,
      BiFunction<InstanceSets, Effort, BigInteger> job,
      long mostWork,
      Settings settings) {
    return new InstanceTurns<>(code, true, job, mostWork, settings);
  }

  @Override
  public Unfolding watch(Instantiation instantiation, Unfolding game) {
    single = instantiation;
    return watching(game);
  }

  @Override
  protected T search(Effort effort) {
    return job.apply(requireNonNull(sets), effort);
  }

  @Override
  protected int statesOneByOne() {
    return requireNonNull(single).instanceCount();
  }

  @Override
  protected long workOneByOne(long edges) {
    return edges;
  }

  @Override
  protected int dataOfStep() {
    int nodes = 0;
    for (Value value : requireNonNull(single).latest().values()) {
      nodes += value.weight - 1;
    }
    return nodes;
  }

  @Override
  protected boolean favoursSets(long work) {
    return work >= WORK_THAT_PAYS_FOR_START;
  }

  @Override
  protected double prepare() {
    sets = InstanceSets.of(code, counts, VectorSystem.MANY_VALUES, settings);
    return 0;
  }

  @Override
  protected void betweenTurns() {
    if (effortOfSets() > mostWork) {
      throw new Effort.Spent();
    }
  }

  @Override
  protected RuntimeException refusal(RuntimeException failure) {
    if (!(failure instanceof InstanceSets.Doubt doubt)) {
      return failure;
    }
    Instantiation.refuseAmong(code, doubt.path, settings);
    return code.span.error(
        "a condition of this system cannot be worked out for sets of instances",
        "Use --search breadth-first.");
  }
}
