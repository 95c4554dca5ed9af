package org.paritykit.mucalc.temporal;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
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
  final int actionCount;
  final DoubtfulNames doubtfulNames;

  /** Those from reading it, which are given when a model is checked. */
  public final List<Diagnostic> warnings;

  private Property(Property other, TemporalFormula<Observation> root) {
    this.root = root;
    actions = other.actions;
    text = other.text;
    isLinear = other.isLinear;
    actionCount = other.actionCount;
    doubtfulNames = other.doubtfulNames;
    warnings = other.warnings;
  }

  /** Reads LTL, or else CTL*. */
  public Property(WholeText text, boolean isLinear, Settings settings) {
    this.text = text;
    this.isLinear = isLinear;
    List<Diagnostic> log = new ArrayList<>();
    TemporalFormula<String> written = TemporalFormula.read(text, settings.withWarnings(log::add));
    warnings = List.copyOf(log);
    requireLogic(written);
    AtomParser atoms = new AtomParser(text, settings);
    TemporalFormula<Observation> read =
        DeepTask.run(
            Tokens.mostLevels(text, settings),
            text.name(),
            () ->
                written.rebuilt(
                    part ->
                        part.operator() == TemporalOperator.ATOM
                            ? TemporalFormula.atomAt(part.range(), observation(part, atoms))
                            : null));
    // What needs no automaton is checked as CTL.
    TemporalFormula<Observation> first =
        isCtl(read) ? under(TemporalOperator.ALL_RUNS, read) : read;
    root = isLinear ? under(TemporalOperator.ALL_RUNS, under(TemporalOperator.NEXT, first)) : read;
    actions = Readings.of(atoms.diamonds(), settings);
    actionCount = atoms.count();
    doubtfulNames = new DoubtfulNames(written, text);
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
          ? text.error(
              formula.range().start(),
              "LTL speaks of all runs, and has no A or E",
              "Check it as CTL*, with --ctl or in a .ctl file. An action of this name goes in braces.")
          : text.error(
              formula.range().start(),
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

  private Observation observation(TemporalFormula<String> atom, AtomParser parser) {
    String written = span(atom).text();
    if (written.equals("deadlock")) {
      return new Observation(Observation.Kind.DEADLOCK, 0);
    }
    if (written.startsWith("enabled")
        && written.substring("enabled".length()).stripLeading().startsWith("(")) {
      return new Observation(
          Observation.Kind.ENABLED,
          parser.number(atom.range().start() + written.indexOf('('), atom.range().end()));
    }
    return new Observation(
        Observation.Kind.TAKEN, parser.number(atom.range().start(), atom.range().end()));
  }

  Span span(TemporalFormula<?> part) {
    return new Span(text, part.range().start(), part.range().end());
  }

  /** Returns this with true or false in place of one of its parts. */
  Property with(TemporalFormula<Observation> replaced, boolean truth) {
    TemporalOperator constant = truth ? TemporalOperator.TRUE : TemporalOperator.FALSE;
    return new Property(
        this,
        root.rebuilt(
            part -> {
              if (part.range().start() == replaced.range().start() && part.equals(replaced)) {
                return TemporalFormula.at(part.range(), constant, List.of());
              }
              return part.operator() == TemporalOperator.ATOM ? part : null;
            }));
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
