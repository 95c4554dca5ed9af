package org.paritykit.mucalc.normal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paritykit.data.syntax.Connective;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.syntax.ActionFormula;
import org.paritykit.mucalc.syntax.RegularFormula;
import org.paritykit.mucalc.syntax.StateFormula;

/** Resolves variables, pushes negations to the leaves, and lets equal subformulas share a node. */
final class Normaliser {
  private final Settings settings;
  private final Fixpoints fixpoints = new Fixpoints();
  private final Scope data = new Scope();
  private final Scope recursions = new Scope();
  private final Map<String, Route.Step> steps = new LinkedHashMap<>();
  private final Map<String, Integer> shapes = new HashMap<>();
  private final Map<String, Node> shared = new HashMap<>();
  private final List<Binder> dataVariables = new ArrayList<>();
  private boolean hasData;
  private int visited;
  private final List<InputException> unbound = new ArrayList<>();
  private final List<InputException> misused = new ArrayList<>();

  private Normaliser(Settings settings) {
    this.settings = settings;
  }

  static NormalForm normalise(ParsedFormula parsed, Settings settings) {
    return new DeepTask<NormalForm>() {
      @Override
      protected NormalForm compute() {
        return new Normaliser(settings).normalForm(parsed);
      }
    }.run(parsed.levels(), parsed.formula().span().source().name());
  }

  private NormalForm normalForm(ParsedFormula parsed) {
    Node root = node(parsed.formula(), false);
    return new NormalForm(
        parsed,
        root,
        new ArrayList<>(steps.values()),
        dataVariables,
        hasData,
        fixpoints.alternationDepth(),
        data.freeNames(),
        unbound,
        misused);
  }

  private Node node(StateFormula formula, boolean negated) {
    checkpoint();
    if (formula instanceof StateFormula.Not not) {
      return node(not.operand(), !negated);
    }
    Quote quote = new Quote(formula.span(), negated, false);
    if (formula instanceof StateFormula.Chain chain) {
      return junction(quote, chain);
    }
    if (formula instanceof StateFormula.Modality modality) {
      Route route = route(modality.path());
      Node sequel = node(modality.operand(), negated);
      Node node = fixpoints.modality(quote, modality.isBox() != negated, route, sequel);
      String path = modality.path().span().compact();
      return share(node, (modality.isBox() ? "[" : "<") + sequel.shape + " " + path);
    }
    if (formula instanceof StateFormula.Fixpoint fixpoint) {
      return fixpoint(quote, fixpoint);
    }
    if (formula instanceof StateFormula.Quantifier quantifier) {
      return quantifier(quote, quantifier);
    }
    return share(leaf(quote, formula), "=" + formula.span().compact());
  }

  private void checkpoint() {
    if ((++visited & 0x3fff) == 0) {
      settings.checkpoint("compiling", visited, 0);
    }
  }

  /**
   * Returns the first node that was written like this one and has the same variables. They are the
   * same if the innermost is, since any other binder of their names would lie further in.
   */
  private Node share(Node node, String writing) {
    String key = (node.quote().negated() ? "!" : "") + writing;
    Integer known = shapes.putIfAbsent(key, shapes.size());
    node.shape = known == null ? shapes.size() - 1 : known;
    Node first = shared.putIfAbsent(node.shape + " " + node.free().innermostOrder(), node);
    return first == null ? node : first;
  }

  private Node leaf(Quote quote, StateFormula formula) {
    if (formula instanceof StateFormula.Constant constant) {
      return new Node.Junction(quote, constant.value() != quote.negated(), List.of());
    }
    if (formula instanceof StateFormula.Condition val) {
      hasData = true;
      return new Node.Condition(quote, val.condition(), data.freeIn(List.of(val.condition())));
    }
    StateFormula.Recursion recursion = (StateFormula.Recursion) formula;
    Binders free = data.freeIn(recursion.arguments());
    Binder binder = recursions.find(recursion.name());
    if (binder == null) {
      if (unbound.size() <= Errors.MOST) {
        unbound.add(Mistakes.unbound(recursion, data));
      }
      return new Node.Junction(quote, false, List.of());
    }
    InputException misuse =
        misused.size() > Errors.MOST ? null : Mistakes.misuse(recursion, binder, quote.negated());
    if (misuse != null) {
      misused.add(misuse);
    }
    return new Node.Call(quote, binder, recursion.arguments(), free, true);
  }

  private Node junction(Quote quote, StateFormula.Chain chain) {
    List<Node> operands = new ArrayList<>();
    StringBuilder writing = new StringBuilder(chain.connective().symbol());
    for (StateFormula operand : chain.operands()) {
      boolean isPremise = chain.connective().negates(operands.size(), chain.operands().size());
      Node node = node(operand, quote.negated() != isPremise);
      operands.add(node);
      writing.append(node.shape).append(' ');
    }
    boolean isAnd = (chain.connective() == Connective.AND) != quote.negated();
    return share(new Node.Junction(quote, isAnd, operands), writing.toString());
  }

  private Node fixpoint(Quote quote, StateFormula.Fixpoint fixpoint) {
    Binders freeInValues = data.freeIn(fixpoint.initialValues());
    Binder binder = fixpoints.newBinder(null);
    binder.isNegated = quote.negated();
    try {
      Declared.requireDistinct(fixpoint.parameters());
    } catch (InputException twice) {
      misused.add(twice);
    }
    binder.parameters = bind(fixpoint.parameters());
    recursions.bind(fixpoint.name(), binder);
    Node body = node(fixpoint.body(), quote.negated());
    recursions.unbind(fixpoint.name());
    data.unbindAll(Scope.namesOf(fixpoint.parameters()));
    Node node = fixpoints.close(quote, binder, fixpoint.isGreatest() != quote.negated(), body);
    if (!binder.parameters.isEmpty()) {
      node = new Node.Call(quote, binder, fixpoint.initialValues(), freeInValues, false);
    }
    return share(node, "." + body.shape + " " + head(fixpoint, fixpoint.body()));
  }

  private Node quantifier(Quote quote, StateFormula.Quantifier quantifier) {
    List<Binder> variables = bind(quantifier.variables());
    Node body = node(quantifier.body(), quote.negated());
    data.unbindAll(Scope.namesOf(quantifier.variables()));
    boolean isUniversal = quantifier.isUniversal() != quote.negated();
    Node node = new ModalQuantifiers(fixpoints, isUniversal).quantify(quote, variables, body);
    return node == body
        ? body
        : share(node, "." + body.shape + " " + head(quantifier, quantifier.body()));
  }

  private static String head(StateFormula binder, StateFormula body) {
    Span span = binder.span();
    return span.source().string().substring(span.start(), body.span().start());
  }

  private List<Binder> bind(List<Declared> variables) {
    List<Binder> binders = new ArrayList<>();
    for (Declared variable : variables) {
      Binder binder = fixpoints.newBinder(variable);
      data.bind(variable.name(), binder);
      binders.add(binder);
      hasData = true;
    }
    dataVariables.addAll(binders);
    return binders;
  }

  private Route route(RegularFormula path) {
    checkpoint();
    if (path instanceof ActionFormula action) {
      Binders free = data.freeIn(action);
      String key = free.innermostOrder() + " " + action.span().compact();
      Route.Step step = new Route.Step(steps.size(), action, free);
      Route.Step first = steps.putIfAbsent(key, step);
      return first == null ? step : first;
    }
    if (path instanceof RegularFormula.Repeat repeat) {
      Route body = route(repeat.body());
      return new Route.Repeat(body, repeat.atLeastOnce(), body.free());
    }
    List<RegularFormula> parts =
        path instanceof RegularFormula.Choice choice
            ? choice.options()
            : ((RegularFormula.Sequence) path).parts();
    List<Route> routes = new ArrayList<>();
    Binders free = Binders.NONE;
    for (RegularFormula part : parts) {
      Route route = route(part);
      routes.add(route);
      free = free.and(route.free());
    }
    return path instanceof RegularFormula.Choice
        ? new Route.Choice(routes, free)
        : new Route.Sequence(routes, free);
  }
}
