package org.paritykit.data.typing;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;

/**
 * Carries the sort of a place down to the operands that stand in it. A complement or a
 * comprehension depends on it: {@code !{}} has two elements as a set of {@code Bool}.
 */
public final class OperandSorts {
  private OperandSorts() {}

  /** Returns the sort that an operation works on, where its result is to have a sort. */
  public static Sort on(Term.Standard term, Sort wanted) {
    Sort on = term.on();
    Sort known =
        switch (term.operator()) {
          case IF, UPDATE -> on.join(wanted);
          case HEAD, RHEAD, INDEX, PICK -> withElement(on, wanted);
          case LENGTH, SIZE, IN_LIST, IN_SET, IN_BAG, COUNT, EQUAL, UNEQUAL, LESS, AT_MOST -> on;
          default -> on.parts().size() == 1 ? withElement(on, wanted.element()) : on;
        };
    return known == null || known.kind() == Sort.Kind.FOUND ? on : known;
  }

  private static @Nullable Sort withElement(Sort container, Sort element) {
    Sort joined = element.kind() == Sort.Kind.FOUND ? null : container.element().join(element);
    return joined == null ? null : Sort.container(container.kind(), joined);
  }

  /** Returns the sort of one operand of an operation that works on a sort. */
  public static Sort of(Term.Standard term, Sort on, int operand) {
    return switch (term.operator()) {
      case NOT, AND, OR, IMPLIES -> Sort.BOOL;
      case IF -> operand == 0 ? Sort.BOOL : on;
      case UPDATE -> operand == 0 ? on : on.parts().get(operand - 1);
      case LIST, SET -> on.element();
      case BAG -> operand < term.operands().size() / 2 ? on.element() : Sort.NAT;
      case PREPEND, IN_LIST, IN_SET, IN_BAG, COUNT -> operand == 0 ? on.element() : on;
      case APPEND -> operand == 0 ? on : on.element();
      case INDEX -> operand == 0 ? on : Sort.NAT;
      case SET_OF, BAG_OF -> term.operands().get(0).sort();
      default -> on;
    };
  }
}
