package org.paritykit.bes.sets;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.ReducedSystem;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.data.linear.LinearSystem;
import org.paritykit.data.term.Variable;
import org.paritykit.symbolic.game.PositionGraph;

/**
 * Where a play can be in the right sides: at a constant, at a doubt, at an equation, or at a nested
 * part of one. They are numbered in that order.
 */
final class SystemPositions implements PositionGraph {
  /** Even and Odd lose where they have no move. */
  static final int FALSE = 0;

  static final int TRUE = 1;

  /** Stands for what cannot be worked out. It stays unexplored, so no verdict rests on it. */
  static final int DOUBT = 2;

  private static final int FIRST_EQUATION = 3;
  private static final int[] NOWHERE = {};

  final List<LinearSystem.Location> locations = new ArrayList<>();

  private final ReducedSystem system;
  private final int[] priorities;
  private final BitSet conjunctive = new BitSet();
  private final Map<PredicateVariable, Integer> ofVariable = new HashMap<>();
  private final List<PredicateVariable> equations = new ArrayList<>();
  private final List<IntArrayList> targets = new ArrayList<>();

  /** The positions that have a move with a condition or a quantifier. */
  private final BitSet guarded = new BitSet();

  SystemPositions(ReducedSystem system, byte[] signs) {
    this.system = system;
    this.priorities = SystemToGame.priorities(signs, signs.length, signs.length);
    for (int constant = 0; constant < FIRST_EQUATION; constant++) {
      add(system.variables.get(0), null);
    }
    conjunctive.set(TRUE);
    for (PredicateVariable variable : system.variables) {
      List<Variable> kept = new ArrayList<>();
      for (Variable parameter : variable.parameters) {
        if (system.isKept(parameter)) {
          kept.add(parameter);
        }
      }
      ofVariable.put(variable, add(variable, kept));
    }
  }

  private int add(PredicateVariable equation, @Nullable List<Variable> parameters) {
    locations.add(new LinearSystem.Location(equation.name, parameters));
    equations.add(equation);
    targets.add(new IntArrayList());
    return locations.size() - 1;
  }

  /** Adds a part of another position, which also holds the values of some bound variables. */
  int addNested(int outer, List<Variable> bound) {
    List<Variable> parameters = new ArrayList<>(parameters(outer));
    parameters.addAll(bound);
    int nested = add(equationOf(outer), parameters);
    conjunctive.set(nested, !conjunctive.get(outer));
    return nested;
  }

  void addMove(int source, int target, boolean isPlain) {
    targets.get(source).add(target);
    guarded.set(source, guarded.get(source) || !isPlain);
  }

  void setConjunctive(int position, boolean isAnd) {
    conjunctive.set(position, isAnd);
  }

  boolean isConjunctive(int position) {
    return conjunctive.get(position);
  }

  int of(PredicateVariable variable) {
    return requireNonNull(ofVariable.get(variable));
  }

  PredicateVariable equationOf(int position) {
    return equations.get(position);
  }

  List<Variable> parameters(int position) {
    return requireNonNull(locations.get(position).parameters());
  }

  /** Returns the positions whose nodes are instances. */
  BitSet ofInstances() {
    BitSet some = new BitSet();
    some.set(FIRST_EQUATION, FIRST_EQUATION + priorities.length);
    return some;
  }

  @Override
  public int initial() {
    return of(system.query.reference().target);
  }

  @Override
  public int owner(int position) {
    return conjunctive.get(position) ? 1 : 0;
  }

  /** All but the equations get the lowest, since every cycle passes an equation. */
  @Override
  public int priority(int position) {
    int equation = position - FIRST_EQUATION;
    return priorities[
        equation < 0 || equation >= priorities.length ? priorities.length - 1 : equation];
  }

  @Override
  public int @Nullable [] operands(int position) {
    if (position == DOUBT) {
      return null;
    }
    return hasModalities(position) ? NOWHERE : targets.get(position).toIntArray();
  }

  @Override
  public boolean hasModalities(int position) {
    return guarded.get(position) || targets.get(position).size() > 1;
  }

  @Override
  public int[] after(int position, int label) {
    return targets.get(position).toIntArray();
  }
}
