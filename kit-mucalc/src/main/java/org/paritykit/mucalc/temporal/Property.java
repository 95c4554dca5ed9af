package org.paritykit.mucalc.temporal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.normal.Readings;
import org.paritykit.mucalc.parse.AtomParser;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** A temporal formula whose atoms are read as action formulas. Immutable. */
public final class Property {
  /** What must hold at the initial point. For a formula f of LTL it is {@code A X f}. */
  public final TemporalFormula<Observation> root;

  /** A conjunction with one diamond for each action formula, by which labels are matched. */
  public final Readings actions;

  final WholeText text;
  final boolean isLinear;
  final List<AtomParser.Atom> atoms;
  final DoubtfulNames doubtfulNames;
  final FairActions fairness;

  /** Whether it is written with a quantifier over data, or a condition. */
  final boolean hasData;

  /** Those from reading it, which are given when a model is checked. */
  public final List<Diagnostic> warnings;

  /** The values of the variables at each part, once its quantifiers have been expanded. */
  private final IdentityHashMap<TemporalFormula<Observation>, ImmutableMap<String, String>> values;

  private Property(
      Property other,
      TemporalFormula<Observation> body,
      FairActions fairness,
      IdentityHashMap<TemporalFormula<Observation>, ImmutableMap<String, String>> values) {
    this.fairness = fairness;
    this.values = values;
    actions = other.actions;
    text = other.text;
    isLinear = other.isLinear;
    atoms = other.atoms;
    hasData = other.hasData;
    doubtfulNames = other.doubtfulNames;
    warnings = other.warnings;
    root = rootOf(body);
  }

  /** Reads LTL, or else CTL*. */
  public Property(WholeText text, boolean isLinear, Settings settings) {
    this(text, isLinear, word -> false, settings);
  }

  private Property(
      WholeText text, boolean isLinear, Predicate<String> startsWithOperator, Settings settings) {
    this.text = text;
    this.isLinear = isLinear;
    fairness = FairActions.NONE;
    values = new IdentityHashMap<>();
    List<Diagnostic> log = new ArrayList<>();
    TemporalFormula<String> written =
        TemporalFormula.readWithData(text, startsWithOperator, settings.withWarnings(log::add));
    warnings = List.copyOf(log);
    requireLogic(written);
    AtomParser parser = new AtomParser(text, settings);
    root =
        rootOf(
            DeepTask.run(
                Tokens.mostLevels(text, settings), text.name(), () -> read(written, parser)));
    actions = Readings.of(parser.diamonds(), settings);
    atoms = List.copyOf(parser.atoms());
    hasData = hasData(root);
    doubtfulNames = new DoubtfulNames(written, text);
  }

  private TemporalFormula<Observation> rootOf(TemporalFormula<Observation> body) {
    if (!isLinear) {
      return body;
    }
    // What needs no automaton is checked as CTL.
    TemporalFormula<Observation> first =
        isCtl(body) && fairness.isEmpty() ? under(TemporalOperator.ALL_RUNS, body) : body;
    return under(TemporalOperator.ALL_RUNS, under(TemporalOperator.NEXT, first));
  }

  /** Returns the formula as it is written, without what the root of LTL puts around it. */
  TemporalFormula<Observation> body() {
    TemporalFormula<Observation> first = isLinear ? root.operands().get(0).operands().get(0) : root;
    return isLinear && first.operator().isQuantifier() ? first.operands().get(0) : first;
  }

  private static TemporalFormula<Observation> under(
      TemporalOperator operator, TemporalFormula<Observation> operand) {
    return TemporalFormula.at(operand.range(), operator, List.of(operand));
  }

  private void requireLogic(TemporalFormula<String> formula) {
    if (isLinear ? formula.isLinear() : formula.isStateFormula()) {
      return;
    }
    if (isLinear ? formula.operator().isQuantifier() : formula.operator().isTemporal()) {
      throw isLinear
          ? span(formula)
              .error(
                  "LTL speaks of all runs, and has no A or E",
                  "Check it as CTL*, with --ctl or in a .ctl file. An action of this name goes in braces.")
          : span(formula)
              .error(
                  "this does not say which runs it is about",
                  "Put A (all runs) or E (some run) before it, as in AG a or E (a U b); or check it as LTL.");
    }
    TemporalFormula<String> part = formula;
    do {
      part =
          part.operands().stream()
              .filter(one -> isLinear ? !one.isLinear() : !one.isStateFormula())
              .findFirst()
              .orElseThrow();
    } while (isLinear ? !part.operator().isQuantifier() : !part.operator().isTemporal());
    requireLogic(part);
  }

  /** The atoms come from left to right, so each quantifier is met before those in its body. */
  private TemporalFormula<Observation> read(TemporalFormula<String> written, AtomParser parser) {
    Map<Integer, Integer> ends = new HashMap<>();
    for (TemporalFormula<String> part : written.parts()) {
      if (!part.operands().isEmpty() && isHead(part.operands().get(0))) {
        ends.put(part.range().start(), part.range().end());
      }
    }
    List<AtomParser.Quantifier> scope = new ArrayList<>();
    return written.rebuilt(
        part -> {
          if (part.operator() != TemporalOperator.ATOM) {
            return null;
          }
          scope.removeIf(over -> ends.getOrDefault(over.head().start(), 0) <= part.range().start());
          Observation observation = observation(part, parser, List.copyOf(scope));
          if (observation.kind() == Observation.Kind.BINDER) {
            scope.add(Iterables.getLast(parser.atoms().get(observation.action()).scope()));
          }
          return TemporalFormula.atomAt(part.range(), observation);
        });
  }

  /** Any other atom that ends in a dot is a word, and has no colon. */
  private boolean isHead(TemporalFormula<String> part) {
    return part.operator() == TemporalOperator.ATOM
        && span(part).text().endsWith(".")
        && part.atom().contains(":");
  }

  private Observation observation(
      TemporalFormula<String> atom, AtomParser parser, List<AtomParser.Quantifier> scope) {
    String written = span(atom).text();
    int start = atom.range().start();
    int end = atom.range().end();
    if (written.equals("deadlock")) {
      return new Observation(Observation.Kind.DEADLOCK, 0);
    }
    if (isHead(atom)) {
      return new Observation(Observation.Kind.BINDER, parser.quantifier(start, end, scope));
    }
    if (isCallOf("enabled", written)) {
      return new Observation(
          Observation.Kind.ENABLED, parser.number(start + written.indexOf('('), end, scope));
    }
    Observation.Kind kind =
        isCallOf("val", written) ? Observation.Kind.CONDITION : Observation.Kind.TAKEN;
    return new Observation(kind, parser.number(start, end, scope));
  }

  private static boolean isCallOf(String word, String written) {
    return written.startsWith(word)
        && written.substring(word.length()).stripLeading().startsWith("(");
  }

  /** Returns whether a part is a quantifier over data, whose body is its second operand. */
  static boolean isBinder(TemporalFormula<Observation> part) {
    return !part.operands().isEmpty()
        && part.operands().get(0).operator() == TemporalOperator.ATOM
        && part.operands().get(0).atom().kind() == Observation.Kind.BINDER;
  }

  private static boolean hasData(TemporalFormula<Observation> formula) {
    for (Observation atom : formula.atoms()) {
      if (atom.kind() == Observation.Kind.BINDER || atom.kind() == Observation.Kind.CONDITION) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns this with {@code GFa} read as {@code GF a}, where declarations leave no doubt of it.
   */
  public Property declaredBy(Declarations declarations, Settings settings) {
    Set<String> declared = new HashSet<>();
    for (Declarations.ActionDeclaration action : declarations.actions()) {
      declared.add(action.name());
    }
    if (!doubtfulNames.concernAny(declared)) {
      return this;
    }
    Set<String> data = declarations.dataNames();
    return new Property(
        text,
        isLinear,
        word -> !data.contains(word) && DoubtfulNames.endsInOne(word, declared),
        settings);
  }

  /** Returns this with only the runs that are fair to some actions. */
  public Property assuming(FairActions fair) {
    return fair.isEmpty() ? this : new Property(this, body(), fair, values);
  }

  Property withBody(
      TemporalFormula<Observation> body,
      IdentityHashMap<TemporalFormula<Observation>, ImmutableMap<String, String>> valuesAtParts) {
    return new Property(this, body, fairness, valuesAtParts);
  }

  /** Returns the values of the variables at a part. */
  ImmutableMap<String, String> valuesAt(TemporalFormula<Observation> part) {
    return values.isEmpty()
        ? ImmutableMap.of()
        : requireNonNull(values.getOrDefault(part, values.get(body())));
  }

  /** Returns what the position of a part stands for. */
  Origin origin(TemporalFormula<Observation> part, boolean holds, boolean isPartway) {
    return new Origin(part.range().start(), part.range().end(), !holds, isPartway, valuesAt(part));
  }

  Span span(TemporalFormula<?> part) {
    return new Span(text, part.range().start(), part.range().end());
  }

  /** Returns this with true or false in place of one of its parts. */
  Property with(TemporalFormula<Observation> replaced, boolean truth) {
    TemporalOperator constant = truth ? TemporalOperator.TRUE : TemporalOperator.FALSE;
    return withBody(
        body()
            .rebuilt(
                part -> {
                  if (part.range().start() == replaced.range().start() && part.equals(replaced)) {
                    return TemporalFormula.at(part.range(), constant, List.of());
                  }
                  return part.operator() == TemporalOperator.ATOM ? part : null;
                }),
        new IdentityHashMap<>());
  }

  /** Returns at most how often fixpoints alternate in its translation. */
  public int alternationDepth() {
    int depth = 0;
    for (TemporalFormula<Observation> part : root.parts()) {
      if (part.operator().isQuantifier() && !isCtl(part.operands().get(0))) {
        return 2;
      }
      depth = part.operator().isTemporal() && part.operator() != TemporalOperator.NEXT ? 1 : depth;
    }
    return depth;
  }

  /** Returns whether a formula is one temporal operator over formulas about points. */
  static boolean isCtl(TemporalFormula<Observation> path) {
    return path.operator().isTemporal()
        && path.operands().stream().allMatch(TemporalFormula::isStateFormula);
  }
}
