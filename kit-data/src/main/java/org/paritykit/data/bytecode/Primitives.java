package org.paritykit.data.bytecode;

import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Memo;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/**
 * What bytecode calls; see {@link Primitive}. Every value that they take or give is definite, and
 * may be uninterned; where the interpreter would give anything else, they throw a {@link Bailout}.
 * Most are kept below 35 bytes, which even the JVM's quick compiler inlines.
 */
public final class Primitives {
  /** In the place of a part's index: what a recogniser answers, or that there is no such part. */
  public static final int NONE = -1;

  public static final int YES = -2;
  public static final int NO = -3;

  /** About how many steps of bytecode take as long as a search of a memo or of the values. */
  static final int STEPS_PER_SEARCH = 4;

  private Primitives() {}

  public static Value definite(Value value) {
    if (!value.isDefinite) {
      throw Bailout.INSTANCE;
    }
    return value;
  }

  /** Passes on a value that a constructor has made, or that is a truth or a natural number. */
  public static Value tagged(Value value) {
    if (value.tag < 0) {
      throw Bailout.INSTANCE;
    }
    return value;
  }

  public static boolean truth(Value value) {
    return tagged(value).tag != 0;
  }

  public static Value ofTruth(boolean truth) {
    return truth ? Value.TRUE : Value.FALSE;
  }

  public static int number(Value value) {
    if (value.small == Value.NOT_SMALL) {
      throw Bailout.INSTANCE;
    }
    return value.small;
  }

  public static Value ofNumber(int number, Evaluator evaluator) {
    return evaluator.values.uninternedNumber(number);
  }

  private static int narrow(long number) {
    if ((int) number != number || (int) number == Value.NOT_SMALL) {
      throw Bailout.INSTANCE;
    }
    return (int) number;
  }

  public static int add(int left, int right) {
    return narrow((long) left + right);
  }

  public static int subtract(int left, int right) {
    return narrow((long) left - right);
  }

  public static int multiply(int left, int right) {
    return narrow((long) left * right);
  }

  public static int div(int left, int right) {
    return left >= 0 ? left / right : Math.floorDiv(left, right);
  }

  public static int mod(int left, int right) {
    return left >= 0 ? left % right : Math.floorMod(left, right);
  }

  public static int min(int left, int right) {
    return left < right ? left : right;
  }

  public static int max(int left, int right) {
    return left > right ? left : right;
  }

  public static int atLeast(int number, int least) {
    if (number < least) {
      throw Bailout.INSTANCE;
    }
    return number;
  }

  public static boolean equal(Value left, Value right, Sort sort, Evaluator evaluator) {
    if (left.isExact && right.isExact) {
      return Values.areSame(left, right);
    }
    Values values = evaluator.values;
    return truth(evaluator.comparisons.equal(values.intern(left), values.intern(right), sort));
  }

  /** Returns whether a value fits a pattern that has no variable left. */
  public static boolean matches(Value value, Value wanted) {
    boolean areSame = Values.areSame(value, wanted);
    if (!areSame && !(value.isExact && wanted.isExact)) {
      throw Bailout.INSTANCE;
    }
    return areSame;
  }

  /** Lets a value fail to fit a pattern only if that is not because it does not reduce. */
  public static void requireReduced(Value value) {
    if (!value.isExact && !value.isConstructed()) {
      throw Bailout.INSTANCE;
    }
  }

  public static Value construct(Maker maker, Value[] parts, Evaluator evaluator) {
    return maker.make(parts, evaluator.values);
  }

  /** Applies a projection or a recogniser, given what it does for each constructor. */
  public static Value select(Value value, int[] results) {
    int result = results[tagged(value).tag];
    if (result == NONE) {
      throw Bailout.INSTANCE;
    }
    return result >= 0 ? value.parts[result] : ofTruth(result == YES);
  }

  /** Has the interpreter work on a frame, of which it interns what it reads. */
  public static Value interpret(Executable code, Value[] frame, Evaluator evaluator) {
    evaluator.fuel.note(STEPS_PER_SEARCH);
    return definite(code.run(frame, evaluator));
  }

  /** Has the interpreter work on some operands, in an array that it may keep. */
  public static Value operate(Executable operation, Value[] operands, Evaluator evaluator) {
    return interpret(operation, evaluator.values.internAll(operands), evaluator);
  }

  public static boolean deepen(int levels, Evaluator evaluator) {
    return (evaluator.fuel.deepen(levels) & 7) == 0;
  }

  public static boolean step(Evaluator evaluator) {
    return evaluator.fuel.step();
  }

  public static void check(String function, Evaluator evaluator) {
    evaluator.fuel.check(function);
  }

  public static void leave(int levels, Evaluator evaluator) {
    evaluator.fuel.returned(levels);
  }

  /** Counts the depth that so many jumps would have taken as calls; a negative number undoes it. */
  public static void descend(int calls, Evaluator evaluator) {
    evaluator.fuel.descend(calls);
  }

  public static boolean isCheckingRival(Evaluator evaluator) {
    return evaluator.isCheckingRival;
  }

  public static boolean memoRests(int function, Evaluator evaluator) {
    return evaluator.memos.rests(function);
  }

  /** Returns a result from a memo, or else from the function itself. */
  public static Value remembered(
      int number, Executable function, Value[] arguments, Evaluator evaluator) {
    Memo memo = evaluator.memos.of(number, arguments.length);
    evaluator.fuel.note(STEPS_PER_SEARCH);
    int hash = memo.hash(arguments);
    Value known = memo.find(hash, arguments);
    if (known != null) {
      return known;
    }
    long start = evaluator.fuel.stepsTaken();
    Value result = function.run(arguments, evaluator);
    if (!evaluator.isCheckingRival) {
      memo.servesBytecode();
      memo.put(hash, arguments, result, evaluator.fuel.stepsTaken() - start);
    }
    return result;
  }
}
