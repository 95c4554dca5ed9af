package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Cell;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Logic;
import org.paritykit.data.evaluate.Refusals;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.ValueOrder;
import org.paritykit.model.run.Limit;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Replaces each quantifier over data by a conjunction or a disjunction, and each condition by its
 * truth. An operand stands for one value, or for a class of values that no condition and no known
 * label tells apart: {@code forall c: Pos. F serve(c)} has one for each client that is served, and
 * one for all other numbers.
 */
final class Grounding {
  /** The values of a smaller class get an operand each, and so do not depend on the labels. */
  private static final long MOST_LISTED_VALUES = 4_096;

  private final Property property;
  private final DataAtoms atoms;
  private final Evaluator evaluator;
  private final IdentityHashMap<TemporalFormula<Observation>, ImmutableMap<String, String>> values =
      new IdentityHashMap<>();

  /**
   * What a part comes to.
   *
   * @param formula null if the values of its variables have to be told apart first
   * @param truth what it is at every point of every run; else unknown, and without a formula why
   */
  private record Part(@Nullable TemporalFormula<Observation> formula, Value truth) {
    boolean isConstant(boolean value) {
      return formula != null && formula.operator() == constantOperator(value);
    }
  }

  /** The variables in force, and their values as an explanation shows them. */
  private record Scope(Env env, ImmutableMap<String, String> shown) {
    Scope with(List<Variable> variables, Value[] values) {
      ImmutableMap.Builder<String, String> more =
          ImmutableMap.<String, String>builder().putAll(shown);
      for (int index = 0; index < values.length; index++) {
        more.put(variables.get(index).name, values[index].toString());
      }
      return new Scope(env.with(variables, values), more.buildKeepingLast());
    }
  }

  private Grounding(Property property, DataAtoms atoms) {
    this.property = property;
    this.atoms = atoms;
    this.evaluator = atoms.evaluator;
  }

  /** Returns a property without data, whose actions are the instances that the atoms then have. */
  static Property of(Property property, DataAtoms atoms) {
    return atoms.evaluator.fuel.run(
        property.span(property.root), () -> new Grounding(property, atoms).whole());
  }

  private Property whole() {
    Part whole = part(property.body(), new Scope(Env.EMPTY, ImmutableMap.of()));
    if (whole.formula != null) {
      return property.withBody(whole.formula, values);
    }
    Unknown why = (Unknown) whole.truth;
    if (why.undefined == null && atoms.mayGainByLabels()) {
      throw new MoreLabelsNeeded();
    }
    throw Refusals.of(property.span(property.root), why, DataAtoms.BOUND_IT);
  }

  private Part part(TemporalFormula<Observation> part, Scope scope) {
    evaluator.fuel.enter();
    evaluator.fuel.tick();
    Part ground;
    if (part.operator() == TemporalOperator.ATOM) {
      ground = atom(part, scope);
    } else if (Property.isBinder(part)) {
      ground = quantifier(part, scope);
    } else {
      ground =
          switch (part.operator()) {
            case TRUE, FALSE -> constant(part, part.operator() == TemporalOperator.TRUE, scope);
            case AND, OR, IMPLIES -> junction(part, scope);
            default -> other(part, scope);
          };
    }
    evaluator.fuel.leave();
    return ground;
  }

  private Part atom(TemporalFormula<Observation> part, Scope scope) {
    Observation atom = part.atom();
    if (atom.kind() == Observation.Kind.CONDITION) {
      Value truth = atoms.condition(atom.action(), scope.env);
      return truth.isDecided() ? constant(part, truth == Value.TRUE, scope) : new Part(null, truth);
    }
    Value truth = Unknown.VARIES;
    if (atom.kind() != Observation.Kind.DEADLOCK) {
      DataAtoms.Instance instance = atoms.instance(atom.action(), scope.env);
      if (instance.obstacle() != null) {
        return new Part(null, instance.obstacle());
      }
      atom = new Observation(atom.kind(), instance.number());
      truth = instance.matchesNothing() ? Value.FALSE : truth;
    }
    return new Part(noted(TemporalFormula.atomAt(part.range(), atom), scope), truth);
  }

  /** Stops at an operand that decides, since that may be the guard of those after it. */
  private Part junction(TemporalFormula<Observation> part, Scope scope) {
    boolean isAnd = part.operator() == TemporalOperator.AND;
    List<Part> open = new ArrayList<>();
    for (int index = 0; index < part.operands().size(); index++) {
      boolean isPremise = part.operator() == TemporalOperator.IMPLIES && index == 0;
      boolean neutral = isAnd || isPremise;
      Part operand = part(part.operands().get(index), scope);
      if (operand.truth == Value.of(!neutral)) {
        return isPremise
            ? made(part, TemporalOperator.NOT, List.of(operand), Value.TRUE, scope)
            : operand;
      }
      if (!operand.isConstant(neutral)
          || (part.operator() == TemporalOperator.IMPLIES && !isPremise)) {
        open.add(operand);
      }
    }
    if (open.size() <= 1) {
      return open.isEmpty() ? constant(part, isAnd, scope) : open.get(0);
    }
    boolean isKnown = open.stream().allMatch(operand -> operand.truth.isDecided());
    return made(part, part.operator(), open, isKnown ? Value.of(isAnd) : Unknown.VARIES, scope);
  }

  private Part other(TemporalFormula<Observation> part, Scope scope) {
    List<Part> operands = new ArrayList<>();
    for (TemporalFormula<Observation> operand : part.operands()) {
      operands.add(part(operand, scope));
    }
    Value left = operands.get(0).truth;
    Value right = operands.get(operands.size() - 1).truth;
    Value truth =
        switch (part.operator()) {
          case NOT -> Logic.not(right);
          case IFF, XOR ->
              left.isDecided() && right.isDecided()
                  ? Value.of((left == right) == (part.operator() == TemporalOperator.IFF))
                  : Unknown.VARIES;
          case WEAK_UNTIL -> Logic.or(left, right);
          case STRONG_RELEASE -> Logic.and(left, right);
          default -> right;
        };
    return made(part, part.operator(), operands, truth, scope);
  }

  private Part quantifier(TemporalFormula<Observation> part, Scope scope) {
    Observation binder = part.operands().get(0).atom();
    boolean isUniversal = part.operator() == TemporalOperator.IMPLIES;
    Cases cases = new Cases(part, atoms.variables(binder.action()), isUniversal, scope);
    Value result = evaluator.quantify(isUniversal, cases.variables, cases::add);
    if (result != Value.of(isUniversal)) {
      return result.isDecided() ? requireNonNull(cases.decisive) : new Part(null, result);
    }
    cases.found.sort(Grounding::inOrder);
    Set<TemporalFormula<Observation>> distinct = new LinkedHashSet<>();
    cases.found.forEach(found -> distinct.add(found.formula));
    if (distinct.isEmpty()) {
      return constant(part, isUniversal, scope);
    }
    TemporalOperator operator = isUniversal ? TemporalOperator.AND : TemporalOperator.OR;
    return new Part(
        distinct.size() == 1
            ? distinct.iterator().next()
            : noted(TemporalFormula.at(part.range(), operator, List.copyOf(distinct)), scope),
        Unknown.VARIES);
  }

  /** Values come in their order, whatever that of the labels is, and classes after them. */
  private static int inOrder(Case one, Case other) {
    int order = 0;
    for (int index = 0; order == 0 && index < one.cell.values().length; index++) {
      Value left = one.cell.values()[index];
      Value right = other.cell.values()[index];
      order =
          left.isExact && right.isExact
              ? ValueOrder.INSTANCE.compare(left, right)
              : Boolean.compare(right.isExact, left.isExact);
    }
    return order;
  }

  private record Case(Cell cell, TemporalFormula<Observation> formula) {}

  /** The operands of one quantifier. */
  private final class Cases {
    private final TemporalFormula<Observation> body;
    private final List<Variable> variables;
    private final Value neutral;
    private final Scope scope;
    private final List<Case> found = new ArrayList<>();
    private @Nullable Part decisive;

    Cases(
        TemporalFormula<Observation> whole,
        List<Variable> variables,
        boolean isUniversal,
        Scope scope) {
      this.body = whole.operands().get(1);
      this.variables = variables;
      this.neutral = Value.of(isUniversal);
      this.scope = scope;
    }

    /** Returns the neutral truth if the cell needs nothing more. */
    Value add(Cell cell) {
      if (!cell.isGuess()) {
        evaluator.fuel.refill();
      }
      Part operand = part(body, scope.with(variables, cell.values()));
      if (operand.formula == null || operand.truth.isDecided()) {
        decisive = operand;
        return operand.truth;
      }
      for (Symbol symbol : cell.symbols()) {
        if (evaluator.domains.size(symbol) <= MOST_LISTED_VALUES) {
          return evaluator.why(symbol);
        }
      }
      if (!cell.isInhabited()) {
        return Unknown.VARIES;
      }
      found.add(new Case(cell, operand.formula));
      return neutral;
    }
  }

  /** A part whose truth is known needs no operand that lacks a formula. */
  private Part made(
      TemporalFormula<Observation> part,
      TemporalOperator operator,
      List<Part> operands,
      Value truth,
      Scope scope) {
    List<TemporalFormula<Observation>> formulas = new ArrayList<>();
    Unknown obstacle = null;
    for (Part operand : operands) {
      if (operand.formula != null) {
        formulas.add(operand.formula);
      } else {
        obstacle =
            obstacle == null ? (Unknown) operand.truth : obstacle.orBetter((Unknown) operand.truth);
      }
    }
    if (obstacle != null) {
      return truth.isDecided()
          ? constant(part, truth == Value.TRUE, scope)
          : new Part(null, obstacle);
    }
    return new Part(noted(TemporalFormula.at(part.range(), operator, formulas), scope), truth);
  }

  private Part constant(TemporalFormula<Observation> part, boolean truth, Scope scope) {
    return made(part, constantOperator(truth), List.of(), Value.of(truth), scope);
  }

  private static TemporalOperator constantOperator(boolean truth) {
    return truth ? TemporalOperator.TRUE : TemporalOperator.FALSE;
  }

  private TemporalFormula<Observation> noted(TemporalFormula<Observation> formula, Scope scope) {
    if (values.size() == evaluator.fuel.settings().limit(Limit.POSITIONS)) {
      throw evaluator.fuel.pastLimit(Limit.POSITIONS, "the formula has too many subformulas");
    }
    values.put(formula, scope.shown);
    return formula;
  }
}
