package org.paritykit.synthesis.tlsf;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Contract;
import org.paritykit.synthesis.tlsf.TlsfSections.Role;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/** A TLSF file with all its parameters and definitions worked out. */
public final class Tlsf {
  public final List<String> inputs = new ArrayList<>();
  public final List<String> outputs = new ArrayList<>();
  public final boolean isMoore;
  public final Contract contract;

  private final WholeText text;
  private final TlsfSections sections;
  private final TlsfEvaluator evaluator;
  private final ListMultimap<Role, TemporalFormula<String>> formulas = ArrayListMultimap.create();
  private final List<Contract.Guarantee> guarantees = new ArrayList<>();
  private final Set<String> signals = new HashSet<>();

  private Tlsf(WholeText text, Map<String, Integer> parameters, Settings settings) {
    this.text = text;
    sections = new TlsfSections(text, settings);
    isMoore = sections.isMoore;
    evaluator = new TlsfEvaluator(sections, text, settings);
    parameters.forEach(this::setParameter);
    sections
        .enumerations
        .values()
        .forEach(
            values ->
                values.forEach(
                    (name, patterns) ->
                        evaluator.globals.put(name, new TlsfValue.Patterns(patterns))));
    sections.ports.forEach(this::declare);
    for (Role role : Role.values()) {
      for (TlsfExpr written : sections.formulas.get(role)) {
        add(role, evaluator.formula(written, Map.of()), written.start());
      }
    }
    contract = new Contract(whole(), guarantees);
  }

  /** Reads a file, with other values for some of its parameters. */
  public static Tlsf read(WholeText text, Map<String, Integer> parameters, Settings settings) {
    int levels = Math.max(settings.limit(Limit.RECURSION), settings.limit(Limit.NESTING));
    Tlsf tlsf = DeepTask.run(levels, text.name(), () -> new Tlsf(text, parameters, settings));
    tlsf.sections.warnings.forEach(settings::warn);
    return tlsf;
  }

  private void setParameter(String name, int value) {
    if (!sections.parameters.contains(name)) {
      throw new InputException(
          Location.of(text.name()),
          "there is no parameter " + Characters.quote(name),
          sections.parameters.isEmpty()
              ? "The file has none."
              : "The file has " + String.join(", ", sections.parameters) + ".");
    }
    evaluator.globals.put(name, new TlsfValue.Count(value));
  }

  private void declare(TlsfSections.Port port) {
    TlsfValue value = new TlsfValue.Logical(TemporalFormula.atom(port.name()));
    if (port.size() != null) {
      long size = evaluator.number(port.size(), Map.of());
      if (size < 0) {
        throw text.error(port.start(), "this bus has the size " + size, "");
      }
      evaluator.spend(10 * Math.min(size, Integer.MAX_VALUE), port.start());
      value = new TlsfValue.Bus(port.name(), (int) size);
    } else if (port.enumeration() != null) {
      List<String> all =
          requireNonNull(sections.enumerations.get(port.enumeration())).values().stream()
              .flatMap(List::stream)
              .toList();
      value = new TlsfValue.Bus(port.name(), all.get(0).length());
      // Whoever sets such a bus must give it one of the values.
      add(
          port.isOutput() ? Role.ASSERT : Role.REQUIRE,
          new TlsfValue.Patterns(all).on(TlsfEvaluator.signalsOf(value)),
          port.start());
    }
    evaluator.globals.put(port.name(), value);
    for (TemporalFormula<String> signal : TlsfEvaluator.signalsOf(value)) {
      if (!signals.add(signal.atom())) {
        throw text.error(
            port.start(),
            "two signals are called '" + signal.atom() + "'",
            "Signal 0 of a bus r is r_0.");
      }
      (port.isOutput() ? outputs : inputs).add(signal.atom());
    }
  }

  private void add(Role role, TemporalFormula<String> formula, int offset) {
    // A function can use its argument twice, so a formula may be far longer than the work that made
    // it.
    IdentityHashMap<TemporalFormula<String>, Long> lengths = new IdentityHashMap<>();
    for (TemporalFormula<String> part : formula.parts()) {
      lengths.put(
          part,
          Math.min(
              Integer.MAX_VALUE,
              1
                  + part.operands().stream()
                      .mapToLong(operand -> lengths.getOrDefault(operand, 0L))
                      .sum()));
    }
    evaluator.spend(lengths.getOrDefault(formula, 0L), offset);
    boolean isGuarantee = role == Role.PRESET || role == Role.ASSERT || role == Role.GUARANTEE;
    formulas.put(
        role,
        isGuarantee
            ? Contract.marked(
                formula,
                role == Role.ASSERT ? "G " : "",
                () -> "line " + text.locate(offset).line() + ": ",
                guarantees)
            : formula);
  }

  private TemporalFormula<String> all(Role role) {
    return TemporalFormula.of(TemporalOperator.AND, formulas.get(role));
  }

  /** Returns the conjunction of an invariant and some formulas, without what is empty. */
  private List<TemporalFormula<String>> always(Role invariant, Role others) {
    List<TemporalFormula<String>> conjuncts = new ArrayList<>(formulas.get(others));
    if (formulas.containsKey(invariant)) {
      conjuncts.add(0, all(invariant).always());
    }
    return conjuncts;
  }

  private static TemporalFormula<String> implication(
      List<TemporalFormula<String>> premises, List<TemporalFormula<String>> conclusions) {
    TemporalFormula<String> conclusion = TemporalFormula.of(TemporalOperator.AND, conclusions);
    return premises.isEmpty()
        ? conclusion
        : TemporalFormula.of(TemporalOperator.AND, premises).implies(conclusion);
  }

  /**
   * Strictly, the assertions must hold for as long as the requirements have, whatever comes later.
   */
  private TemporalFormula<String> whole() {
    List<TemporalFormula<String>> promised = new ArrayList<>(formulas.get(Role.PRESET));
    if (sections.isStrict && formulas.containsKey(Role.ASSERT)) {
      promised.add(all(Role.ASSERT).weakUntil(all(Role.REQUIRE).not()));
    }
    promised.add(
        implication(
            always(Role.REQUIRE, Role.ASSUME),
            sections.isStrict
                ? formulas.get(Role.GUARANTEE)
                : always(Role.ASSERT, Role.GUARANTEE)));
    return implication(formulas.get(Role.INITIALLY), promised);
  }
}
