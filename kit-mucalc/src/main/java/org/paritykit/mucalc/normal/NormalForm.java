package org.paritykit.mucalc.normal;

import java.util.List;
import java.util.Map;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.parse.ParsedFormula;

/**
 * A formula as a graph of nodes. Nothing in it changes once it is built.
 *
 * @param steps the distinct action formulas, by their numbers
 * @param dataVariables the variables of all quantifiers over state formulas, and all parameters
 * @param hasData whether a state formula has a quantifier, a parameter or a condition
 * @param freeNames how often each name occurs in data without a binder
 * @param unbound the errors of fixpoint variables without a binder
 * @param misused those of variables that are negated, or have wrong arguments or parameters
 */
public record NormalForm(
    ParsedFormula parsed,
    Node root,
    List<Route.Step> steps,
    List<Binder> dataVariables,
    boolean hasData,
    int alternationDepth,
    Map<String, Integer> freeNames,
    List<InputException> unbound,
    List<InputException> misused) {}
