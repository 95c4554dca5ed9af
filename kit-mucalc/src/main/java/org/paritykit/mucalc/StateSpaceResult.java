package org.paritykit.mucalc;

import static java.util.Objects.checkIndex;

import org.paritykit.lts.transitions.FunctionModel;
import org.paritykit.model.parallel.WarningLog;

/**
 * The result of a check on a model that a successor function gives. States are numbered as the
 * check meets them. Making a shortest explanation may ask the function about a few more.
 *
 * @param <S> the type of the states
 */
public final class StateSpaceResult<S> extends CheckResult {
  private final FunctionModel<S> model;

  StateSpaceResult(CheckJob job, Check check, WarningLog log, FunctionModel<S> model) {
    super(job, check, log);
    this.model = model;
  }

  /**
   * {@return the object behind a state}
   *
   * @param id a state's number in the explanation, the evidence or the satisfying states
   */
  public S state(long id) {
    synchronized (model) {
      return model.states().get((int) checkIndex(id, model.stateCount()));
    }
  }
}
