package org.paritykit.lts.verify;

/** A relation is not what it is said to be, which is a bug in what found it. */
public final class Rejection extends IllegalStateException {
  private static final long serialVersionUID = 1;

  Rejection(int state, String fault) {
    super("the verifier rejects the relation: state " + state + " " + fault);
  }
}
