package org.paritykit.bes.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.ReducedSystem;
import org.paritykit.bes.predicate.Side;
import org.paritykit.data.linear.Command;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Brings the right sides to the form in which each position is one conjunction or one disjunction
 * of guarded instances, and makes a command of each of those. A nested part that does not fit
 * becomes a position of its own.
 *
 * <p>Each change between a conjunction and a disjunction costs the solver a round, so a small
 * condition does not count as one: {@code c || X && Y} is read as {@code (c || X) && (c || Y)}.
 */
final class GuardedOperands {
  /** A condition with more parts reads too much for one command, so its parts get one each. */
  private static final int MOST_CONDITIONS = 16;

  /** So many conditions of a conjunction may keep the search from its other operands. */
  private static final int MOST_PRUNING = 4;

  /** A guard of more operands than this is tested apart from them. */
  private static final int FEW_OPERANDS = 4;

  final SystemPositions positions;
  final List<Command> commands = new ArrayList<>();

  private final ReducedSystem system;

  /** What stands around an operand in its position. */
  private record Around(
      int position, List<Term> context, List<Variable> variables, List<Term> conditions) {

    Around(int position) {
      this(position, List.of(), List.of(), List.of());
    }

    Around binding(List<Variable> more) {
      return new Around(position, context, joined(variables, more), conditions);
    }

    /** Adds that some conditions have a truth. */
    Around given(List<Side> data, boolean truth, boolean isShared) {
      List<Term> common = new ArrayList<>(context);
      List<Term> own = new ArrayList<>(conditions);
      for (Side condition : data) {
        boolean isCommon = isShared && Collections.disjoint(condition.free(), variables);
        (isCommon ? common : own).add(condition.asTerm(!truth));
      }
      return new Around(position, common, variables, own);
    }
  }

  /**
   * Needs a deep stack.
   *
   * @param keepsAll whether instances of equations that are plain true or false must stay
   */
  GuardedOperands(ReducedSystem system, byte[] signs, boolean keepsAll) {
    this.system = system;
    this.positions = new SystemPositions(system, signs);
    for (PredicateVariable variable : system.variables) {
      Side side = keepsAll ? system.rightSide(variable) : system.withoutConstantEquations(variable);
      int position = positions.of(variable);
      positions.setConjunctive(position, isConjunctive(side));
      add(side, new Around(position));
    }
  }

  private boolean isConjunctive(Side side) {
    if (!(side instanceof Side.Junction junction)) {
      return !(side instanceof Side.Quantifier all) || all.isUniversal;
    }
    List<Side> open = operands(junction, false);
    boolean isGuarded =
        open.size() == 1
            && !(open.get(0) instanceof Side.Reference)
            && !isWide(operands(junction, true));
    return isGuarded ? isConjunctive(open.get(0)) : junction.isAnd;
  }

  private void add(Side side, Around around) {
    boolean isAnd = positions.isConjunctive(around.position);
    if (side instanceof Side.Reference reference) {
      addInstance(reference, around);
    } else if (side instanceof Side.Junction junction && junction.isAnd == isAnd) {
      addOperands(junction, around);
    } else if (side instanceof Side.Quantifier all
        && all.isUniversal == isAnd
        && (!side.isData || isWide(List.of(side)))) {
      add(all.body, around.binding(all.variables));
    } else if (side.isData && !isWide(List.of(side))) {
      int constant = isAnd ? SystemPositions.FALSE : SystemPositions.TRUE;
      addCommand(around.given(List.of(side), !isAnd, false), constant, List.of());
    } else if (side instanceof Side.Junction junction) {
      addGuarded(junction, around);
    } else {
      addNested(List.of(side), around);
    }
  }

  /**
   * Where a condition settles a junction, single instances are not followed further, nor are sets.
   */
  private void addOperands(Side.Junction junction, Around around) {
    List<Side> data = operands(junction, true);
    boolean prunes = data.size() <= MOST_PRUNING && !isWide(data);
    Around pruned = prunes ? around.given(data, junction.isAnd, true) : around;
    for (Side operand : junction.operands) {
      add(operand, operand.isData ? around : pruned);
    }
  }

  /** Takes a disjunction in a conjunction, or the other way round. */
  private void addGuarded(Side.Junction junction, Around around) {
    List<Side> data = operands(junction, true);
    List<Side> open = operands(junction, false);
    if (isWide(data)) {
      List<Side> bounds = bounds(data, around.variables);
      List<Side> rest = new ArrayList<>(junction.operands);
      rest.removeAll(bounds);
      addNested(rest, around.given(bounds, junction.isAnd, false));
    } else if (open.size() > 1) {
      addNested(open, around.given(data, junction.isAnd, false));
    } else {
      boolean isShared = open.get(0).leaves().size() > FEW_OPERANDS;
      add(open.get(0), around.given(data, junction.isAnd, isShared));
    }
  }

  /** Returns the conditions without which the values of some variables could not be listed. */
  private List<Side> bounds(List<Side> data, List<Variable> variables) {
    List<Side> concerned = new ArrayList<>();
    List<Side> comparisons = new ArrayList<>();
    for (Side condition : data) {
      if (!Collections.disjoint(condition.free(), variables) && !isWide(List.of(condition))) {
        concerned.add(condition);
        if (condition instanceof Side.Condition plain && compares(plain.term, variables)) {
          comparisons.add(condition);
        }
      }
    }
    return isWide(concerned) ? comparisons : concerned;
  }

  private static boolean compares(Term term, List<Variable> variables) {
    for (Term operand : term.operands()) {
      if (operand instanceof Term.Use use && variables.contains(use.variable())) {
        return true;
      }
    }
    return false;
  }

  private void addInstance(Side.Reference reference, Around around) {
    List<Term> arguments = new ArrayList<>();
    for (int index = 0; index < reference.arguments.size(); index++) {
      if (system.isKept(reference.target.parameters.get(index))) {
        arguments.add(reference.arguments.get(index));
      }
    }
    addCommand(around, positions.of(reference.target), arguments);
  }

  /** Makes a position for some operands of the other kind of junction. */
  private void addNested(List<Side> operands, Around around) {
    Set<Variable> free = new HashSet<>();
    for (Side operand : operands) {
      free.addAll(operand.free());
    }
    List<Variable> bound = new ArrayList<>(around.variables);
    bound.retainAll(free);
    int nested = positions.addNested(around.position, bound);
    List<Term> arguments = new ArrayList<>();
    for (Variable parameter : positions.parameters(nested)) {
      arguments.add(new Term.Use(parameter));
    }
    addCommand(around, nested, arguments);
    for (Side operand : operands) {
      add(operand, new Around(nested));
    }
  }

  private void addCommand(Around around, int target, List<Term> arguments) {
    boolean isPlain =
        around.context.isEmpty() && around.variables.isEmpty() && around.conditions.isEmpty();
    positions.addMove(around.position, target, isPlain);
    commands.add(
        new Command(
            around.position,
            around.context,
            around.variables,
            around.conditions,
            target,
            arguments,
            null,
            positions.equationOf(around.position).span));
  }

  /** A quantifier over the elements of a list has as many parts as those. */
  private boolean isWide(List<Side> data) {
    int conditions = 0;
    for (Side side : data) {
      conditions += side.leaves().size();
      if (scansList(side)) {
        return true;
      }
    }
    return conditions > MOST_CONDITIONS;
  }

  private boolean scansList(Side side) {
    boolean scans = false;
    if (side instanceof Side.Junction junction) {
      for (Side operand : junction.operands) {
        scans = scans || scansList(operand);
      }
    } else if (side instanceof Side.Quantifier all) {
      for (Variable variable : all.free()) {
        scans |= variable.sort.kind() == Sort.Kind.LIST && system.isKept(variable);
      }
    }
    return scans;
  }

  private static List<Side> operands(Side.Junction junction, boolean areData) {
    List<Side> some = new ArrayList<>();
    for (Side operand : junction.operands) {
      if (operand.isData == areData) {
        some.add(operand);
      }
    }
    return some;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
