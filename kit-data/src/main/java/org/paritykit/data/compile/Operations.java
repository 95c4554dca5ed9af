package org.paritykit.data.compile;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.OperandSorts;
import org.paritykit.data.value.Value;

/** Chooses the code for a standard operation. */
final class Operations {
  private final Compiler compiler;
  private final Program program;

  Operations(Compiler compiler, Program program) {
    this.compiler = compiler;
    this.program = program;
  }

  Code compile(Term.Standard term, Sort wanted) {
    Operator operator = term.operator();
    Sort on = OperandSorts.on(term, wanted);
    if (operator == Operator.SET_OF || operator == Operator.BAG_OF) {
      return comprehension(term, on);
    }
    if (operator.isComparison() && on.kind() == Sort.Kind.STRUCT) {
      requireNotComparedByForm(term.operands().get(0), term.operands().get(1));
      requireNotComparedByForm(term.operands().get(1), term.operands().get(0));
    }
    Routine equations = program.equationsFor(term, on);
    boolean toggles = operator == Operator.UNION || operator == Operator.DIFFERENCE;
    if (toggles && equations == null && compiler.isSingleton(term.operands().get(1))) {
      Code set = compiler.compile(term.operands().get(0), on);
      Code element = compiler.compile(term.operands().get(1).operands().get(0), on.element());
      return new CollectionCode.Toggle(operator, set, element, on);
    }
    Code[] operands = new Code[term.operands().size()];
    for (int index = 0; index < operands.length; index++) {
      operands[index] =
          compiler.compile(term.operands().get(index), OperandSorts.of(term, on, index));
    }
    Code code = lazy(operator, operands);
    if (code == null && equations == null) {
      code = on.isNumeric() ? numeric(term, operands) : common(operator, operands, on);
    }
    return code != null
        ? code
        : new CallCode.Operation(operator, operands, on, term.sort(), equations);
  }

  /** mCRL2 compares two constructors before their variables have values that equations match. */
  private void requireNotComparedByForm(Term term, Term other) {
    Mapping constructor = constructorOf(term);
    if (constructor == null
        || !program.rewrites(constructor)
        || (constructorOf(other) == null && !other.free().isEmpty())) {
      return;
    }
    for (Variable variable : term.free()) {
      if (variable.span != null && !compiler.matched.contains(variable)) {
        throw variable.span.error(
            "'"
                + constructor.name
                + "' is compared while '"
                + variable.name
                + "' is open, and mCRL2 would pass over the equations for '"
                + constructor.name
                + "'",
            "Declare its sort with 'cons' and equations for ==, or make '"
                + constructor.name
                + "' a 'map'.");
      }
    }
  }

  private static @Nullable Mapping constructorOf(Term term) {
    return term instanceof Term.Application call
            && call.function() instanceof Term.Named named
            && named.mapping().isConstructor
        ? named.mapping()
        : null;
  }

  private static @Nullable Code lazy(Operator operator, Code[] operands) {
    return switch (operator) {
      case TRUE, FALSE -> Code.constant(Value.of(operator == Operator.TRUE));
      case NOT -> new LogicCode.Not(operands[0]);
      case AND, OR -> new LogicCode.Junction(operator == Operator.AND, operands);
      case IMPLIES -> new LogicCode.Junction(false, new LogicCode.Not(operands[0]), operands[1]);
      case IF -> new LogicCode.If(operands[0], operands[1], operands[2]);
      default -> null;
    };
  }

  private @Nullable Code numeric(Term.Standard term, Code[] operands) {
    Operator operator = term.operator();
    Code first = operands[0];
    return switch (operator) {
      case EQUAL, UNEQUAL, LESS, AT_MOST ->
          new NumberCode.Comparison(operator, first, operands[1], term.on());
      case ADD, SUBTRACT, MULTIPLY, DIV, MOD, MIN, MAX ->
          new NumberCode.Arithmetic(operator, first, operands[1]);
      case SUCC -> new NumberCode.Arithmetic(Operator.ADD, first, number(1));
      case PRED -> new NumberCode.Arithmetic(Operator.SUBTRACT, first, number(1));
      case NEGATE -> new NumberCode.Arithmetic(Operator.SUBTRACT, number(0), first);
      case CAST -> new NumberCode.Cast(first, term.sort());
      default -> null;
    };
  }

  private Code number(int number) {
    return Code.constant(program.values().number(number));
  }

  private static @Nullable Code common(Operator operator, Code[] operands, Sort on) {
    return switch (operator) {
      case EQUAL, UNEQUAL ->
          new LogicCode.Equal(operator == Operator.EQUAL, operands[0], operands[1], on);
      case LIST -> operands.length == 0 ? Code.constant(Value.EMPTY_LIST) : null;
      case PREPEND -> new CollectionCode.Prepend(operands[0], operands[1]);
      case HEAD, TAIL -> new CollectionCode.Part(operator, operands[0]);
      case INDEX -> new CollectionCode.Index(operands[0], operands[1]);
      case LENGTH, SIZE -> new CollectionCode.Length(operator, operands[0], on);
      case UNION, INTERSECTION, DIFFERENCE ->
          new CollectionCode.Combine(operator, operands[0], operands[1], on);
      case IN_LIST, IN_SET -> new CollectionCode.Contains(operands[0], operands[1], on);
      default -> null;
    };
  }

  private Code comprehension(Term.Standard term, Sort on) {
    Term.Lambda lambda = (Term.Lambda) term.operands().get(0);
    Code[] body = {compiler.closure(lambda, lambda.sort())};
    Code whole = new CallCode.Operation(term.operator(), body, on, on, null);
    boolean isOwnSort = on.element().equals(lambda.parameters.get(0).sort);
    Term parts = isOwnSort ? new Comprehensions(lambda).inParts() : null;
    return parts == null
        ? whole
        : new CollectionCode.Comprehension(whole, compiler.compile(parts, on));
  }
}
