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
import java.util.function.UnaryOperator;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.DeepTask;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.contract.Conjuncts;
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
  private int firstAssumption = Integer.MAX_VALUE;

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
      for (TlsfSections.Port port : sections.ports) {
        if (port.enumeration() != null && role == (port.isOutput() ? Role.ASSERT : Role.REQUIRE)) {
          requireValue(port, role);
        }
      }
      for (TlsfSections.Entry written : sections.formulas.get(role)) {
        add(
            role,
            TlsfOperations.folded(evaluator.formula(written.expression(), Map.of())),
            written.range());
      }
    }
    contract = new Contract(text, whole(promised()), premises(), guarantees);
  }

  /** Reads a file, with other values for some of its parameters. */
  public static Tlsf read(WholeText text, Map<String, Integer> parameters, Settings settings) {
    int levels = Math.max(settings.limit(Limit.RECURSION), settings.limit(Limit.NESTING));
    return DeepTask.run(levels, text.name(), () -> new Tlsf(text, parameters, settings));
  }

  /** Returns a warning if the TARGET is not the SEMANTICS. */
  public List<Diagnostic> warningsOfTarget() {
    if (sections.otherTarget < 0) {
      return List.of();
    }
    return List.of(
        new Diagnostic(
            text.locate(sections.otherTarget),
            "the TARGET is not the SEMANTICS; the verdict and the controller are for "
                + (isMoore ? "Moore" : "Mealy"),
            isMoore
                ? "A Moore machine is a Mealy machine too."
                : "Delay each output by a step to get a Moore machine, or write SEMANTICS: Moore."));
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
      value = new TlsfValue.Bus(port.name(), patternsOf(port).get(0).length());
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

  private List<String> patternsOf(TlsfSections.Port port) {
    return requireNonNull(sections.enumerations.get(port.enumeration())).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Whoever sets a bus of an enumeration must give it one of the values. */
  private void requireValue(TlsfSections.Port port, Role role) {
    TlsfValue bus = requireNonNull(evaluator.globals.get(port.name()));
    add(
        role,
        new TlsfValue.Patterns(patternsOf(port)).on(TlsfEvaluator.signalsOf(bus)),
        new TextRange(port.start(), port.start() + port.name().length()));
  }

  private void add(Role role, TemporalFormula<String> formula, TextRange range) {
    int offset = range.start();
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
    if (!isGuarantee) {
      firstAssumption = Math.min(firstAssumption, offset);
      formulas.put(role, formula);
      return;
    }
    Conjuncts conjuncts =
        new Conjuncts(range, () -> "line " + text.locate(offset).line() + ": ", guarantees);
    formulas.put(
        role,
        role == Role.ASSERT
            ? conjuncts.marked(formula, "G ", this::asInvariant)
            : conjuncts.marked(formula, "", UnaryOperator.identity()));
  }

  /**
   * Strictly, an assertion must hold for as long as the requirements have, whatever comes later.
   */
  private TemporalFormula<String> asInvariant(TemporalFormula<String> assertion) {
    return sections.isStrict ? assertion.weakUntil(all(Role.REQUIRE).not()) : assertion.always();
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

  /** Returns what is promised in return for the assumptions. */
  private List<TemporalFormula<String>> promised() {
    return sections.isStrict ? formulas.get(Role.GUARANTEE) : always(Role.ASSERT, Role.GUARANTEE);
  }

  private TemporalFormula<String> whole(List<TemporalFormula<String>> promised) {
    List<TemporalFormula<String>> conjuncts = new ArrayList<>(formulas.get(Role.PRESET));
    if (sections.isStrict && formulas.containsKey(Role.ASSERT)) {
      conjuncts.add(asInvariant(all(Role.ASSERT)));
    }
    conjuncts.add(implication(always(Role.REQUIRE, Role.ASSUME), promised));
    return implication(formulas.get(Role.INITIALLY), conjuncts);
  }

  private List<Contract.Premise> premises() {
    List<TemporalFormula<String>> assumed = new ArrayList<>(formulas.get(Role.INITIALLY));
    assumed.addAll(always(Role.REQUIRE, Role.ASSUME));
    return assumed.isEmpty()
        ? List.of()
        : List.of(
            new Contract.Premise(
                TemporalFormula.of(TemporalOperator.AND, assumed),
                firstAssumption,
                whole(List.of(TemporalFormula.constant(false)))));
  }
}
