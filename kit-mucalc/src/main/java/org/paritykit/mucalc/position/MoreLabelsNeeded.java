package org.paritykit.mucalc.position;

/**
 * A quantifier's values were divided by the labels known when it was met, and that has turned out
 * not to be enough. The check has to start again once more of the model is known.
 */
public final class MoreLabelsNeeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  public MoreLabelsNeeded() {
    super(null, null, false, false);
  }
}
