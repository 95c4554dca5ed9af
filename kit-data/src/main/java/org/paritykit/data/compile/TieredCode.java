package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.bytecode.Executable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;

/** A whole term, such as a guard or the argument of a process, that becomes bytecode once hot. */
final class TieredCode extends Code {
  final Code code;
  private final Program program;
  private final Tier tier = new OfTerm();

  private TieredCode(Code code, Program program) {
    this.code = code;
    this.program = program;
  }

  /** Leaves variables and constants as they are. */
  static Code of(Code code, Program program) {
    boolean isTrivial = code.slot >= 0 || code.known != null || code instanceof Code.Once;
    return isTrivial || code instanceof TieredCode ? code : new TieredCode(code, program);
  }

  @Override
  Value compute(Value[] frame, Evaluator evaluator) {
    Value result = tier.run(frame, evaluator);
    return result != null ? evaluator.values.intern(result) : interpret(frame, evaluator);
  }

  @Override
  Value computeUninterned(Value[] frame, Evaluator evaluator) {
    Value result = tier.run(frame, evaluator);
    return result != null ? result : interpret(frame, evaluator);
  }

  private Value interpret(Value[] frame, Evaluator evaluator) {
    long start = evaluator.fuel.stepsTaken();
    Value result = code.compute(frame, evaluator);
    tier.interpreted(start, evaluator);
    return result;
  }

  private final class OfTerm extends Tier {
    private volatile int[] slotsRead = {};

    @Override
    @Nullable Executable translate() {
      TermTranslator translator = new TermTranslator(program.loader());
      Executable bytecode = translator.translate(code);
      slotsRead = translator.slotsRead();
      return bytecode;
    }

    /** Most terms never meet a symbol, and so are spared the look. */
    @Override
    boolean suits(Value[] frame) {
      if (hasBailedOut()) {
        for (int slot : slotsRead) {
          if (!frame[slot].isDefinite) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    Value interpret(Value[] frame, Evaluator evaluator) {
      return code.compute(frame, evaluator);
    }
  }
}
