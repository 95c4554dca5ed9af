package org.paritykit.data.evaluate;

import java.util.Collections;
import java.util.Set;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;

/**
 * The tests of sets that cannot be listed, as ordered decision diagrams over the comprehensions and
 * other questions that they were made from. So the laws of union, intersection and complement lead
 * back to the same value.
 */
final class SetTests {
  private final Evaluator evaluator;

  SetTests(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Returns the test that asks one question. */
  Value asking(Shape question, Value about) {
    // Two values of which something is unknown may differ although they look alike.
    Value asked =
        about.isVague && !about.isGround
            ? evaluator.values.make(question, about, Unknown.unlikeAnyOther())
            : evaluator.values.make(question, about);
    return evaluator.values.make(Shape.BRANCH, asked, Value.TRUE, Value.FALSE);
  }

  /** Returns the test of a union, an intersection or a difference. */
  Value combine(Operator operator, Value left, Value right) {
    if (left.isDecided() && right.isDecided()) {
      return Value.of(SetValues.keeps(operator, left == Value.TRUE, right == Value.TRUE));
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    boolean isLeftFirst =
        right.isDecided() || (!left.isDecided() && compare(left.parts[0], right.parts[0]) <= 0);
    Value question = (isLeftFirst ? left : right).parts[0];
    Value yes = combine(operator, after(left, question, 1), after(right, question, 1));
    Value no = combine(operator, after(left, question, 2), after(right, question, 2));
    evaluator.fuel.leave();
    return yes == no ? yes : evaluator.values.make(Shape.BRANCH, question, yes, no);
  }

  private static int compare(Value left, Value right) {
    return ValueOrder.INSTANCE.compare(left, right);
  }

  private static Value after(Value test, Value question, int answer) {
    return !test.isDecided() && test.parts[0] == question ? test.parts[answer] : test;
  }

  /** Adds the values that may pass a test, and returns false if they cannot be told. */
  boolean addElements(Value test, Set<Value> elements) {
    for (Value rest = test; rest != Value.FALSE; rest = rest.parts[2]) {
      Value question = rest == Value.TRUE ? rest : rest.parts[0];
      if (question.head == Shape.IS) {
        elements.add(question.parts[0]);
      } else if (question.head == Shape.WITHIN && question.parts[0].head == Shape.SET) {
        Collections.addAll(elements, question.parts[0].parts);
      } else {
        return false;
      }
    }
    return true;
  }

  Value passes(Value test, Value wanted, Sort element) {
    if (test.isDecided()) {
      return test;
    }
    evaluator.fuel.enter();
    evaluator.fuel.spend(1);
    Value answer = answer(test.parts[0], wanted, element);
    Value yes = answer == Value.FALSE ? answer : passes(test.parts[1], wanted, element);
    Value no = answer == Value.TRUE ? Value.FALSE : passes(test.parts[2], wanted, element);
    evaluator.fuel.leave();
    return yes == no && yes.isDecided()
        ? yes
        : Logic.or(Logic.and(answer, yes), Logic.and(Logic.not(answer), no));
  }

  private Value answer(Value question, Value wanted, Sort element) {
    Value about = question.parts[0];
    return switch ((Shape) question.head) {
      case IS -> evaluator.comparisons.equal(wanted, about, element);
      case OCCURS -> evaluator.bags.contains(about, wanted, element);
      case WITHIN -> evaluator.sets.contains(about, wanted, element);
      default -> evaluator.functions.comprehended(about, wanted, element, Value.FALSE);
    };
  }
}
