package org.paritykit.mucalc.data.instantiate;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.text.Characters;
import org.paritykit.mucalc.data.action.ActionTyper;
import org.paritykit.mucalc.data.action.FoundValues;
import org.paritykit.mucalc.data.action.LabelMatcher;
import org.paritykit.mucalc.data.evaluate.Evaluator;
import org.paritykit.mucalc.data.term.Fuel;
import org.paritykit.mucalc.data.term.Variable;
import org.paritykit.mucalc.data.typing.Rules;
import org.paritykit.mucalc.data.typing.Signature;
import org.paritykit.mucalc.data.value.Unknown;
import org.paritykit.mucalc.data.value.Value;
import org.paritykit.mucalc.label.Unmatched;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.Declarations;
import org.paritykit.mucalc.syntax.Span;

/** The positions of a formula with data: its nodes, with the values of their free variables. */
public final class DataPositions implements Positions {
  static final int[] NOWHERE = {};

  private final Fuel fuel;
  private final TypedFormula formula;
  private final Instances instances;
  private final Expander expander;
  private final FoundValues foundValues;
  private final List<ActionFormula> unmatched;
  private final int initial;

  private DataPositions(
      NormalForm normal, Signature signature, Rules rules, Labels labels, Fuel fuel) {
    Evaluator evaluator = new Evaluator(rules, fuel);
    ActionTyper actions = new ActionTyper(signature, evaluator, labels.texts(), labels.hidden());
    this.fuel = fuel;
    this.formula = new TypedFormula(normal, signature, actions, fuel);
    this.foundValues = new FoundValues(signature, actions.patterns(), evaluator.domains);
    this.unmatched = actions.unmatched(new LabelMatcher(evaluator));
    this.instances = new Instances(formula, evaluator.values, fuel.settings());
    this.expander = new Expander(formula, evaluator, instances, labels.texts().size());
    this.initial = expander.initial(normal.root());
  }

  /** Checks the sorts in a formula, passes on its warnings, and returns its positions. */
  public static Positions of(
      NormalForm formula,
      @Nullable Declarations specification,
      List<String> labels,
      String hidden,
      Settings settings) {
    Declarations own = formula.parsed().declarations();
    Declarations all = specification == null ? own : specification.and(own);
    Span whole = formula.parsed().formula().span();
    Fuel fuel = new Fuel(whole, settings);
    DataPositions positions =
        fuel.runDeep(
            whole,
            () -> {
              Signature signature = new Signature(all, specification != null, settings);
              Rules rules = new Rules(all.equations(), signature, fuel);
              return new DataPositions(formula, signature, rules, new Labels(labels, hidden), fuel);
            });
    positions.foundValues.warnings().forEach(settings::warn);
    Unmatched.warn(positions.unmatched, labels, settings);
    return positions;
  }

  @Override
  public int initial() {
    return initial;
  }

  @Override
  public Kind kind(int position) {
    Instance instance = expanded(position);
    if (instance.outcome != null) {
      return instance.outcome == Value.TRUE ? Kind.AND : Kind.OR;
    }
    if (instance.node instanceof Node.Modality modality) {
      return modality.isBox ? Kind.BOX : Kind.DIAMOND;
    }
    if (instance.node instanceof Node.Fixpoint fixpoint) {
      return fixpoint.isGreatest() ? Kind.AND : Kind.OR;
    }
    if (instance.node instanceof Node.Quantifier quantifier) {
      return quantifier.isUniversal ? Kind.AND : Kind.OR;
    }
    return ((Node.Junction) instance.node).isAnd ? Kind.AND : Kind.OR;
  }

  @Override
  public int priority(int position) {
    Instance instance = instances.get(position);
    return instance.outcome == null && instance.node instanceof Node.Fixpoint fixpoint
        ? fixpoint.priority
        : 0;
  }

  @Override
  public int[] operands(int position) {
    int[] operands = expanded(position).operands;
    return operands == null ? NOWHERE : operands;
  }

  private Instance expanded(int position) {
    Instance instance = instances.get(position);
    if (instance.outcome == null
        && instance.operands == null
        && !(instance.node instanceof Node.Modality)) {
      fuel.run(
          instance.node.quote().span(),
          () -> {
            expander.restart();
            expander.expand(instance);
            return instance;
          });
    }
    if (instance.outcome instanceof Unknown why) {
      throw refusal(instance.node.quote().span(), why);
    }
    return instance;
  }

  @Override
  public int[] after(int position, int label) {
    Instance instance = instances.get(position);
    return fuel.run(
        instance.node.quote().span(),
        () -> {
          expander.restart();
          return expander.after(instance, label);
        });
  }

  private static InputException refusal(Span place, Unknown why) {
    Variable variable = why.split != null ? why.split.symbol().variable : why.undecided;
    if (variable != null && variable.span != null) {
      return variable.span.error(
          "cannot decide the quantifier over '" + variable.name + "' for all of " + variable.sort,
          "Bound it with val(...), or match it against an action's argument, in " + place.quoted());
    }
    if (why.undefined != null) {
      return place.error(
          "no equation gives a value to " + Characters.harmless(why.undefined.toString()),
          "Add an equation for this case, or guard the expression with val(...).");
    }
    return place.error(
        "cannot decide " + place.quoted(),
        variable == null ? "" : "It compares sets or functions over all of " + variable.sort + ".");
  }

  @Override
  public Origin origin(int position) {
    Instance instance = instances.get(position);
    List<Variable> variables = formula.carried(instance.node);
    ImmutableMap.Builder<String, String> values = ImmutableMap.builder();
    for (int index = 0; index < variables.size(); index++) {
      values.put(variables.get(index).name, instance.values[index].toString());
    }
    return instance.node.quote().origin(values.buildKeepingLast());
  }

  @Override
  public int[] valueLabels() {
    return foundValues.sourceLabels();
  }

  private record Labels(List<String> texts, String hidden) {}
}
