package org.paritykit.mucalc.instantiate;

import com.google.common.collect.ImmutableMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Program;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.evaluate.Refusals;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.label.ActionTyper;
import org.paritykit.mucalc.label.Env;
import org.paritykit.mucalc.label.FoundValues;
import org.paritykit.mucalc.label.LabelMatcher;
import org.paritykit.mucalc.label.LabelTest;
import org.paritykit.mucalc.label.TextLabels;
import org.paritykit.mucalc.normal.Node;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.process.typing.PossibleActions;

/** The positions of a formula with data: its nodes, with the values of their free variables. */
public final class DataPositions implements Positions {
  static final int[] NOWHERE = {};

  private final Fuel fuel;
  private final TypedFormula formula;
  private final Instances instances;
  private final Expander expander;
  private final FoundValues foundValues;
  private final Program program;
  private final TextLabels text;
  private final ActionTyper actions;
  private final LabelMatcher matcher;
  private final boolean hasAllLabels;
  private final NormalForm normal;
  private final int initial;

  /** Null unless the model is a specification, whose text tells which actions it never does. */
  private final @Nullable List<Diagnostic> impossible;

  private DataPositions(
      NormalForm normal,
      Program program,
      @Nullable PossibleActions possible,
      List<String> labels,
      boolean areAll,
      String hidden) {
    Evaluator evaluator = program.evaluator();
    this.normal = normal;
    this.program = program;
    this.fuel = evaluator.fuel;
    this.hasAllLabels = areAll;
    this.text = new TextLabels(labels, hidden, fuel.settings());
    this.actions = new ActionTyper(program, text);
    this.matcher = new LabelMatcher(evaluator, areAll ? labels.size() : -1);
    this.formula = new TypedFormula(normal, program.signature(), actions, fuel);
    this.foundValues = new FoundValues(program.signature(), actions.patterns(), evaluator.domains);
    this.instances = new Instances(formula, evaluator.values, fuel.settings());
    this.expander = new Expander(formula, evaluator, matcher, instances, labels);
    this.impossible = possible == null ? null : actions.warningsOfImpossible(possible);
    this.initial = expander.initial(normal.root());
  }

  /**
   * Checks the sorts in a formula, passes on its warnings, and returns its positions.
   *
   * @param areAll whether no more labels will come; if they may, the positions may throw {@link
   *     MoreLabelsNeeded}
   */
  public static Positions of(
      NormalForm formula,
      @Nullable Declarations specification,
      @Nullable PossibleActions possible,
      List<String> labels,
      boolean areAll,
      String hidden,
      Settings settings) {
    Declarations own = formula.parsed().declarations();
    Declarations all = specification == null ? own : specification.and(own);
    Span whole = formula.parsed().formula().span();
    Fuel fuel = new Fuel(whole, settings);
    DataPositions positions;
    try {
      positions =
          fuel.runDeep(
              whole,
              () -> {
                Program program = new Program(all, specification != null, fuel);
                return new DataPositions(formula, program, possible, labels, areAll, hidden);
              });
    } catch (InputException first) {
      Errors errors = new Errors();
      errors.add(first);
      FormulaErrors.find(formula.parsed(), specification, labels, settings, errors);
      throw errors.all();
    }
    positions.foundValues.warnings().forEach(settings::warn);
    positions.program.warnings().forEach(settings::warn);
    if (positions.impossible != null) {
      positions.impossible.forEach(settings::warn);
    }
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
            restart();
            expander.expand(instance);
            return instance;
          });
    }
    if (instance.outcome instanceof Unknown why) {
      if (!hasAllLabels && why.undefined == null) {
        throw new MoreLabelsNeeded();
      }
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
          restart();
          return expander.after(instance, label);
        });
  }

  @Override
  public int @Nullable [] fewLabels(int position) {
    Instance instance = instances.get(position);
    IntSet few =
        fuel.run(
                instance.node.quote().span(),
                () -> {
                  restart();
                  return Optional.ofNullable(expander.fewLabels(instance));
                })
            .orElse(null);
    return few == null ? null : few.toIntArray();
  }

  @Override
  public List<Diagnostic> warningsOnLabels() {
    return fuel.run(
        normal.root().quote().span(),
        () -> {
          fuel.need(normal.parsed().levels());
          restart();
          return impossible == null ? actions.warnings(matcher) : actions.warningsOnText();
        });
  }

  /** With this and the next four, a temporal formula works out its own quantifiers. */
  public Evaluator evaluator() {
    return program.evaluator();
  }

  public LabelMatcher matcher() {
    return matcher;
  }

  public Variable variable(Declared declared) {
    return program.signature().variable(declared);
  }

  /** Types one of the formula's actions again, before the labels grow. It needs a deep stack. */
  public LabelTest type(ActionFormula action, List<Variable> scope) {
    return actions.type(action, scope);
  }

  /** Returns whether a label, which may be a new one, passes a test. */
  public Value matches(Span place, LabelTest test, Env env, int label) {
    return fuel.run(
        place,
        () -> {
          restart();
          return matcher.matches(test, env, label);
        });
  }

  /** Starts a piece of work, which may be the second try on a deeper stack. */
  private void restart() {
    expander.restart();
    if (text.isBehind()) {
      fuel.need(normal.parsed().levels());
      actions.catchUp();
    }
  }

  private static InputException refusal(Span place, Unknown why) {
    return Refusals.of(
        place, why, "Bound it with val(...), or match it against an action's argument");
  }

  @Override
  public long size() {
    return instances.cost();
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
  public Node.Modality modality(int position) {
    return (Node.Modality) instances.get(position).node;
  }

  @Override
  public int[] valueLabels() {
    return foundValues.sourceLabels();
  }
}
