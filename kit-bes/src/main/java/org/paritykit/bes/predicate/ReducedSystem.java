package org.paritykit.bes.predicate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.Diagnostic;

/**
 * What a query needs of a system: the equations that it leads to, without the parameters that are
 * constant or that no condition depends on. It is made on a deep stack.
 */
public final class ReducedSystem {
  /** Stands for the argument of a parameter that is dropped. */
  private static final Term DROPPED = Side.logical(Operator.FALSE, List.of());

  public final Query query;

  /** The equations that are needed, outermost first. */
  public final List<PredicateVariable> variables = new ArrayList<>();

  private final TypedSystem system;
  private final ConstantParameters constants;
  private final Map<PredicateVariable, Side> rightSides = new HashMap<>();
  private final Map<PredicateVariable, List<Side.Reference>> referencesTo = new HashMap<>();

  /** The variables on whose values a condition depends, the constant parameters among them. */
  private final Set<Variable> read = new HashSet<>();

  /** The terms whose values matter. */
  private final List<Term> needed = new ArrayList<>();

  public ReducedSystem(TypedSystem system, Query query) {
    this.system = system;
    this.query = query;
    constants = new ConstantParameters(system, query);
    reach(query.reference());
    for (int next = 0; next < variables.size(); next++) {
      PredicateVariable variable = variables.get(next);
      Side side = system.sides.rewrite(system.rightSides.get(variable.number), this::decided);
      rightSides.put(variable, side);
      for (Side leaf : side.leaves()) {
        if (leaf instanceof Side.Reference reference) {
          reach(reference);
        } else {
          needed.addAll(leaf.terms());
        }
      }
    }
    variables.sort(Comparator.comparingInt(variable -> variable.number));
    findRead();
    rightSides.replaceAll((variable, side) -> system.sides.rewrite(side, this::stripped));
  }

  private void reach(Side.Reference reference) {
    List<Side.Reference> references = referencesTo.get(reference.target);
    if (references == null) {
      references = new ArrayList<>();
      referencesTo.put(reference.target, references);
      variables.add(reference.target);
    }
    references.add(reference);
  }

  /** Replaces a condition on constants by its truth. */
  private Side decided(Side leaf) {
    if (!(leaf instanceof Side.Condition condition)) {
      return leaf;
    }
    Value truth = constants.valueOf(condition.term, Sort.BOOL);
    if (truth == null || !truth.isDecided()) {
      return leaf;
    }
    needed.add(condition.term);
    return Sides.constant((truth == Value.TRUE) != condition.isNegated);
  }

  /** A parameter is read if a condition reads it, or the argument for one that is read does. */
  private void findRead() {
    Map<Variable, PredicateVariable> owners = new HashMap<>();
    for (PredicateVariable variable : variables) {
      for (Variable parameter : variable.parameters) {
        owners.put(parameter, variable);
      }
    }
    for (int next = 0; next < needed.size(); next++) {
      for (Variable variable : needed.get(next).free()) {
        PredicateVariable owner = owners.get(variable);
        if (owner != null && read.add(variable)) {
          int place = owner.parameters.indexOf(variable);
          for (Side.Reference reference : requireNonNull(referencesTo.get(owner))) {
            needed.add(reference.arguments.get(place));
          }
        }
      }
    }
  }

  /** Takes out the arguments that are not kept, so that a quantifier over just those falls away. */
  private Side stripped(Side leaf) {
    if (!(leaf instanceof Side.Reference reference)) {
      return leaf;
    }
    List<Term> arguments = new ArrayList<>(reference.arguments);
    boolean isSame = true;
    for (int index = 0; index < arguments.size(); index++) {
      if (!isKept(reference.target.parameters.get(index))) {
        arguments.set(index, DROPPED);
        isSame = false;
      }
    }
    return isSame ? leaf : new Side.Reference(reference.target, arguments, reference.span);
  }

  public Side rightSide(PredicateVariable variable) {
    return requireNonNull(rightSides.get(variable));
  }

  /** Returns whether the right side of an equation is plain true or false. */
  public boolean isConstant(PredicateVariable variable) {
    return rightSide(variable) instanceof Side.Junction junction && junction.operands.isEmpty();
  }

  /**
   * Returns a right side with their values in place of such equations. For its counterexamples,
   * mCRL2 puts two of them beside every instance. It needs a deep stack.
   */
  public Side withoutConstantEquations(PredicateVariable variable) {
    return system.sides.rewrite(
        rightSide(variable),
        leaf ->
            leaf instanceof Side.Reference reference && isConstant(reference.target)
                ? rightSide(reference.target)
                : leaf);
  }

  /** Returns whether a parameter tells instances apart. */
  public boolean isKept(Variable parameter) {
    return read.contains(parameter) && constants.of(parameter) == null;
  }

  /** Returns the one value of a parameter, or null if it varies. */
  public @Nullable Value constant(Variable parameter) {
    return constants.of(parameter);
  }

  /** Warns of a glob that may matter, but not of mCRL2's own dc, dc1 and so on, which never do. */
  public List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Mapping global : system.globals.usedIn(system.globals.isEmpty() ? List.of() : needed)) {
      boolean isMadeUp =
          global.name.startsWith("dc") && global.name.chars().skip(2).allMatch(Character::isDigit);
      if (!isMadeUp && warnings.isEmpty()) {
        warnings.add(system.globals.warning(global, "the verdict", "a quantifier"));
      }
    }
    warnings.addAll(system.program.warnings());
    return warnings;
  }
}
