package org.paritykit.bes.predicate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.data.compile.Globals;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.evaluate.Refusals;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.typing.Typer;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;

/**
 * A system with parameters whose names and sorts are checked. Its data is compiled as it is needed,
 * so whoever works on it holds its lock.
 */
public final class TypedSystem {
  public final Program program;
  public final List<PredicateVariable> variables = new ArrayList<>();

  /** The number of conditions and instances that are written in all right sides. */
  public final int operandCount;

  final List<Side> rightSides = new ArrayList<>();
  final Sides sides;
  final Globals globals;

  private final SideTyper typer;

  /**
   * Needs the deep stack of the fuel.
   *
   * @param errors those of the parser, which it throws together with its own
   */
  public TypedSystem(WrittenSystem written, Fuel fuel, Errors errors) {
    program = new Program(written.declarations(), true, fuel, errors);
    program.checkAllEquations(errors);
    globals = new Globals(program);
    sides = new Sides(program);
    Map<String, PredicateVariable> byName = new LinkedHashMap<>();
    for (WrittenSystem.Entry equation : written.equations()) {
      Span name = equation.left().name();
      PredicateVariable variable =
          new PredicateVariable(
              variables.size(), name, equation.isLeast(), parameters(equation.left(), errors));
      PredicateVariable earlier = byName.putIfAbsent(variable.name, variable);
      if (earlier != null) {
        long line = earlier.span.location().line();
        errors.add(
            name.error(
                name.quoted() + " has a second equation; its first is on line " + line,
                "Give each equation a name of its own, whatever its parameters."));
        // Its uses may be meant for either.
        program.signature().noteFault(variable.name, errors.first());
      }
      program.signature().noteFaults(variable.name, variable.sorts());
      variables.add(variable);
    }
    typer = new SideTyper(byName, sides, program.signature(), errors);
    for (PredicateVariable variable : variables) {
      WrittenSide side = written.equations().get(variable.number).side();
      rightSides.add(typer.type(side, false, emptyScope().with(variable.parameters)));
    }
    operandCount = typer.leafCount;
    if (written.initial() != null) {
      try {
        typer.reference(written.initial(), emptyScope());
      } catch (InputException e) {
        errors.add(e);
      }
    }
    errors.throwIfAny();
  }

  private Typer emptyScope() {
    return new Typer(program.signature(), null);
  }

  private List<Variable> parameters(WrittenSystem.Left left, Errors errors) {
    Set<String> names = new HashSet<>();
    for (Declared parameter : left.parameters()) {
      if (!names.add(parameter.name())) {
        String message = "two parameters are called '" + parameter.name() + "'";
        errors.add(parameter.span().error(message, "Rename one of them."));
      }
    }
    return emptyScope().declare(left.parameters(), errors);
  }

  /** Checks an instance that is asked for, and works out its arguments. It needs a deep stack. */
  public Query query(WrittenSide.Call call) {
    Side.Reference reference = typer.reference(call, emptyScope());
    Evaluator evaluator = program.evaluator();
    List<Value> values = new ArrayList<>();
    for (Term argument : reference.arguments) {
      Value value =
          evaluator.values.stored(
              program.evaluate(argument, reference.target.parameters.get(values.size()).sort));
      if (!value.isGround) {
        throw Refusals.of(call.span(), evaluator.why(value), "Bound it");
      }
      values.add(value);
    }
    return new Query(reference, values);
  }

  /** Returns the number of runs of equations with one sign. */
  public int blockCount() {
    int blocks = 1;
    for (int number = 1; number < variables.size(); number++) {
      blocks += variables.get(number).isLeast == variables.get(number - 1).isLeast ? 0 : 1;
    }
    return blocks;
  }
}
