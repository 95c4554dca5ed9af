package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.bytecode.Bailout;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.value.Value;

/**
 * Decides whether some code is interpreted or runs as bytecode. It is translated once it has run
 * often, and interpreted again for good if the bytecode bails out too much.
 *
 * <p>Both give the same results, so threads share this without a lock.
 */
abstract class Tier {
  /** A job with fewer steps ends before the assembler would have been loaded. */
  private static final long FIRST_STEPS = 400_000;

  /** Translating some code takes about as long as interpreting so many steps of it. */
  private static final int HOT = 8_000;

  private static final int STEPS_PER_BAILOUT = 40;
  private static final int FREE_WASTE = 20_000;
  private static final int STEPS_PER_WASTED_STEP = 64;

  private @Nullable Executable bytecode;
  private long heat;
  private boolean isSettled;
  private long wastedSteps;

  /** Returns the bytecode, or null if it cannot be translated. */
  abstract @Nullable Executable translate();

  /** Returns false if the bytecode is sure to bail out on a frame. */
  abstract boolean suits(Value[] frame);

  abstract Value interpret(Value[] frame, Evaluator evaluator);

  final boolean hasBailedOut() {
    return wastedSteps > 0;
  }

  /** Returns the result, which may be uninterned, or null if the caller is to interpret. */
  final @Nullable Value run(Value[] frame, Evaluator evaluator) {
    Executable code = bytecode;
    if (code == null) {
      code = isSettled ? null : warmUp(evaluator);
    }
    if (code == null || evaluator.shortcuts.avoidsBytecode || !suits(frame)) {
      return null;
    }
    Fuel fuel = evaluator.fuel;
    long depth = fuel.depth();
    long start = fuel.stepsTaken();
    try {
      return code.run(frame, evaluator);
    } catch (Bailout e) {
      waste(fuel.stepsTaken() - start, evaluator);
      fuel.backTo(depth, start);
      return again(frame, evaluator);
    }
  }

  /** Hears that the caller has interpreted the code, from a count of steps on. */
  final void interpreted(long stepsBefore, Evaluator evaluator) {
    if (!isSettled) {
      heat += 1 + evaluator.fuel.stepsTaken() - stepsBefore;
    }
  }

  private @Nullable Executable warmUp(Evaluator evaluator) {
    boolean isHot = heat >= HOT && evaluator.fuel.stepsTaken() >= FIRST_STEPS;
    if ((isHot || evaluator.shortcuts.areForced()) && !evaluator.shortcuts.avoidsBytecode) {
      isSettled = true;
      bytecode = translate();
    }
    return bytecode;
  }

  private void waste(long steps, Evaluator evaluator) {
    wastedSteps += STEPS_PER_BAILOUT + steps;
    long allowed = FREE_WASTE + evaluator.fuel.stepsTaken() / STEPS_PER_WASTED_STEP;
    if (wastedSteps > allowed && !evaluator.shortcuts.areForced()) {
      bytecode = null;
    }
  }

  /** The calls inside stay away from bytecode too, or each level would double the work. */
  private Value again(Value[] frame, Evaluator evaluator) {
    evaluator.shortcuts.avoidsBytecode = true;
    try {
      return interpret(frame, evaluator);
    } finally {
      evaluator.shortcuts.avoidsBytecode = false;
    }
  }
}
