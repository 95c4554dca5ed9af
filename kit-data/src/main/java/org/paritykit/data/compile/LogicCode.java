package org.paritykit.data.compile;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;

/** Code that evaluates only the operands that it needs, and tests for equality. */
final class LogicCode {
  private LogicCode() {}

  static final class Not extends Code {
    final Code operand;

    Not(Code operand) {
      this.operand = operand;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value value = operand.value(frame, evaluator);
      return value.tag >= 0 ? Value.of(value.tag == 0) : evaluator.why(value);
    }
  }

  /** A conjunction or a disjunction. */
  static final class Junction extends Code {
    final Value neutral;
    final Code[] operands;

    Junction(boolean isAnd, Code... operands) {
      this.neutral = Value.of(isAnd);
      this.operands = operands;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      for (int index = 0; index < operands.length; index++) {
        Value value = operands[index].value(frame, evaluator);
        if (value != neutral) {
          return value.tag >= 0 ? value : guess(evaluator.why(value), index + 1, frame, evaluator);
        }
      }
      return neutral;
    }

    /** A later operand may decide what an unknown one leaves open. */
    private Value guess(Value unknown, int from, Value[] frame, Evaluator evaluator) {
      if (!evaluator.fuel.startGuess()) {
        return unknown;
      }
      Value result = unknown;
      for (int index = from; index < operands.length && !result.isDecided(); index++) {
        result = Logic.join(neutral == Value.TRUE, result, operands[index].truth(frame, evaluator));
      }
      evaluator.fuel.endGuess();
      return result;
    }
  }

  static final class If extends Code {
    final Code condition;
    final Code then;
    final Code otherwise;

    If(Code condition, Code then, Code otherwise) {
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value truth = condition.value(frame, evaluator);
      if (truth.tag < 0) {
        return eitherWay(evaluator.why(truth), frame, evaluator);
      }
      return (truth.tag == 0 ? otherwise : then).value(frame, evaluator);
    }

    @Override
    int computeNumber(Value[] frame, Evaluator evaluator) {
      Value truth = condition.value(frame, evaluator);
      if (truth.tag < 0) {
        return small(eitherWay(evaluator.why(truth), frame, evaluator), evaluator);
      }
      return (truth.tag == 0 ? otherwise : then).number(frame, evaluator);
    }

    /** As in mCRL2, a condition without a value does not matter if both branches are the same. */
    private Value eitherWay(Unknown why, Value[] frame, Evaluator evaluator) {
      if (why.undefined == null || !evaluator.fuel.startGuess()) {
        return why;
      }
      Value one = then.value(frame, evaluator);
      Value other = one.isVague && !hasSymbols(one) ? one : otherwise.value(frame, evaluator);
      evaluator.fuel.endGuess();
      if (!one.isVague && one == other) {
        return one;
      }
      // They may still be the same for some of the values that symbols stand for.
      return hasSymbols(one) || hasSymbols(other) ? Unknown.VARIES : why;
    }

    private static boolean hasSymbols(Value value) {
      return value.newestSymbol > 0 || (value instanceof Unknown why && why.undefined == null);
    }
  }

  /** {@code ==} or {@code !=}. */
  static final class Equal extends Code {
    final boolean isEqual;
    final Code left;
    final Code right;
    final Sort sort;

    Equal(boolean isEqual, Code left, Code right, Sort sort) {
      this.isEqual = isEqual;
      this.left = left;
      this.right = right;
      this.sort = sort;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value one = left.value(frame, evaluator);
      Value other = right.value(frame, evaluator);
      if (one.isExact && other.isExact) {
        return Value.of((one == other) == isEqual);
      }
      Value equal = evaluator.comparisons.equal(one, other, sort);
      return isEqual ? equal : Logic.not(equal);
    }
  }

  /** {@code body whr x = e end}. */
  static final class Where extends Code {
    final int firstSlot;
    final Code[] definitions;
    final Code body;

    Where(int firstSlot, Code[] definitions, Code body) {
      this.firstSlot = firstSlot;
      this.definitions = definitions;
      this.body = body;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      for (int index = 0; index < definitions.length; index++) {
        frame[firstSlot + index] = definitions[index].value(frame, evaluator);
      }
      return body.value(frame, evaluator);
    }
  }

  /** {@code exists}, or {@code forall} as a search for a counterexample. */
  static final class Quantifier extends Code {
    private final boolean isUniversal;
    private final Solutions solutions;

    Quantifier(boolean isUniversal, Solutions solutions) {
      this.isUniversal = isUniversal;
      this.solutions = solutions;
    }

    @Override
    Value compute(Value[] frame, Evaluator evaluator) {
      Value found = solutions.search(frame, evaluator, null);
      return isUniversal ? Logic.not(found) : found;
    }
  }
}
