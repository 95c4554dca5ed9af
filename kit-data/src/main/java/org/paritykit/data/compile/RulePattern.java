package org.paritykit.data.compile;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.ListValues;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Value;

/** One argument on an equation's left, or a part of one. */
abstract class RulePattern {
  /** The tag of all values that fit, or -1. */
  final int tag;

  RulePattern(int tag) {
    this.tag = tag;
  }

  /**
   * Returns whether a value fits, and fills the slots of the variables. A result that is unknown
   * because something is undefined lets other equations be tried.
   */
  abstract Value match(Value value, Value[] frame, Evaluator evaluator);

  /** Returns true if no value fits both this and another pattern. */
  final boolean excludes(RulePattern other) {
    if (tag >= 0 && other.tag >= 0 && tag != other.tag) {
      return true;
    }
    if (this instanceof Headed one && other instanceof Headed two && one.head == two.head) {
      for (int index = 0; index < Math.min(one.parts.length, two.parts.length); index++) {
        if (one.parts[index].excludes(two.parts[index])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns true if no value fits. */
  final boolean neverFits() {
    return this instanceof Never
        || (this instanceof Headed headed
            && Arrays.stream(headed.parts).anyMatch(RulePattern::neverFits));
  }

  /** A variable where it first occurs, which may be of a narrower sort than its place. */
  static final class Bind extends RulePattern {
    final int slot;
    final @Nullable Sort narrower;

    Bind(int slot, @Nullable Sort narrower) {
      super(-1);
      this.slot = slot;
      this.narrower = narrower;
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      frame[slot] = value;
      return narrower == null ? Value.TRUE : evaluator.domains.contains(narrower, value);
    }
  }

  /** A term whose variables all have their values. */
  static final class Same extends RulePattern {
    final Code expected;
    final Sort sort;

    Same(Code expected, Sort sort) {
      super(expected.known == null ? -1 : Math.max(-1, expected.known.tag));
      this.expected = expected;
      this.sort = sort;
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      Value wanted = expected.value(frame, evaluator);
      if (wanted.isExact && value.isExact) {
        return Value.of(wanted == value);
      }
      // Equations match by form, whatever other equations say of equality.
      if (sort.hasOwnEquality() && !wanted.isVague && !value.isVague) {
        if (wanted == value || (wanted.isGround && value.isGround)) {
          return Value.of(wanted == value);
        }
        Set<Symbol> symbols = Cell.symbolsIn(new Value[] {wanted, value}, 0);
        return evaluator.why(symbols.iterator().next());
      }
      return evaluator.comparisons.equal(wanted, value, sort);
    }
  }

  /** A constructor, or a function that no equation has rewritten, around patterns. */
  static final class Headed extends RulePattern {
    final Object head;
    final RulePattern[] parts;

    /** The slot of each part that is just a new variable, and so needs no call; else -1. */
    private final int[] slots;

    Headed(Object head, int tag, RulePattern... parts) {
      super(tag);
      this.head = head;
      this.parts = parts;
      this.slots = new int[parts.length];
      Arrays.setAll(
          slots,
          index -> parts[index] instanceof Bind bind && bind.narrower == null ? bind.slot : -1);
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      if (value.head != head || value.parts.length != parts.length) {
        return value.isExact || value.isConstructed() ? Value.FALSE : evaluator.why(value);
      }
      if (value.isVague && !value.isConstructed()) {
        // Its own equations may have been passed over.
        evaluator.shortcuts.equationsPassedOver++;
      }
      Value fits = Value.TRUE;
      for (int index = 0; index < parts.length && fits != Value.FALSE; index++) {
        if (slots[index] >= 0) {
          frame[slots[index]] = value.parts[index];
        } else {
          Value part = parts[index].match(value.parts[index], frame, evaluator);
          fits = fits == Value.TRUE ? part : Logic.and(fits, part);
        }
      }
      return fits;
    }
  }

  /** {@code n + 1} or {@code -n}, which is matched by working backwards. */
  static final class Undone extends RulePattern {
    final Operator inverse;
    final Code operand;
    final RulePattern inner;

    Undone(Operator inverse, Code operand, RulePattern inner) {
      super(-1);
      this.inverse = inverse;
      this.operand = operand;
      this.inner = inner;
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      Value[] operands = {value, operand.value(frame, evaluator)};
      return inner.match(evaluator.numbers.apply(inverse, operands, Sort.REAL), frame, evaluator);
    }
  }

  /** {@code front <| last}. */
  static final class Appended extends RulePattern {
    private final RulePattern front;
    private final RulePattern last;

    Appended(RulePattern front, RulePattern last) {
      super(-1);
      this.front = front;
      this.last = last;
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      if (value.length <= 0) {
        Value end = ListValues.drop(value, Long.MAX_VALUE);
        return value.length == 0 ? Value.FALSE : evaluator.why(end);
      }
      Value[] list = {value};
      return Logic.and(
          front.match(evaluator.lists.apply(Operator.RTAIL, list, Sort.TERM), frame, evaluator),
          last.match(evaluator.lists.apply(Operator.RHEAD, list, Sort.TERM), frame, evaluator));
    }
  }

  /** A term that no value has the form of, such as {@code l ++ m}. */
  static final class Never extends RulePattern {
    Never() {
      super(-1);
    }

    @Override
    Value match(Value value, Value[] frame, Evaluator evaluator) {
      return Value.FALSE;
    }
  }
}
