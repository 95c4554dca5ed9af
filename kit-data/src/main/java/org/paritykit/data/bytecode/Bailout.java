package org.paritykit.data.bytecode;

/**
 * Ends a run of bytecode that has met what only the interpreter deals with: an undefined value, a
 * symbol, a fraction or a large number. Evaluation has no effects, so it can simply start again.
 */
public final class Bailout extends RuntimeException {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and no state.
  static final Bailout INSTANCE = new Bailout();

  private Bailout() {
    super(null, null, false, false);
  }
}
