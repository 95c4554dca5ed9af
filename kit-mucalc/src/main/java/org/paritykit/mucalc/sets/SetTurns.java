package org.paritykit.mucalc.sets;

import java.util.function.Function;
import org.paritykit.lts.transitions.Model;
import org.paritykit.model.run.Settings;
import org.paritykit.symbolic.turns.Effort;
import org.paritykit.symbolic.turns.Turns;

/**
 * The turns of the sets beside the search of a specification's single states.
 *
 * @param <T> what the sets find
 */
public final class SetTurns<T> extends Turns<T> {
  private final Model model;
  private final SetSearch sets;
  private final Function<Effort, T> job;
  private final Settings settings;
  private final long transitionsBefore;

  public SetTurns(Model model, SetSearch sets, Function<Effort, T> job, Settings settings) {
    super(settings);
    this.job = job;
    this.model = model;
    this.sets = sets;
    this.settings = settings;
    this.transitionsBefore = model.transitionCount();
  }

  /** Explores the first so many states one by one, with turns for the sets. */
  public void exploreUpTo(long count) {
    for (long done = 0; done < count && !model.isComplete(); offerTurn()) {
      done = mayTurn() ? Math.min(count, done + done / 4 + 16) : count;
      model.exploreUpTo(done);
    }
  }

  @Override
  protected T search(Effort effort) {
    return job.apply(effort);
  }

  @Override
  protected int statesOneByOne() {
    return model.stateCount();
  }

  @Override
  protected long workOneByOne(long edges) {
    return model.transitionCount() - transitionsBefore + edges / 2;
  }

  @Override
  protected int dataOfStep() {
    return sets.dataOfStep();
  }

  @Override
  protected boolean favoursSets(long work) {
    long explored = 0;
    for (int state = 0; state < model.stateCount(); state++) {
      explored += model.isExplored(state) ? 1 : 0;
    }
    return sets.hasStates() || dataOfStep() > 0 || branchWidely(explored, model.transitionCount());
  }

  @Override
  protected double prepare() {
    // If the sets are alone, this is what tells of a model that deadlocks at once.
    model.first(model.initialState());
    return sets.prepare();
  }

  @Override
  protected void betweenTurns() {
    sets.share();
    sets.watchGrowth(settings);
  }

  @Override
  protected RuntimeException refusal(RuntimeException failure) {
    return failure instanceof SetSearch.Fault fault ? fault.located() : failure;
  }
}
