package org.paritykit.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.usage.Option;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.Linter;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.StateGraph;

/**
 * Everything that one {@code check} reads. The model comes last, so that nobody waits for a large
 * one only to hear of a typo. A bad formula keeps its error until it is asked for.
 */
final class CheckInputs {
  static final Option SPECIFICATION =
      Option.valued(
          "--spec",
          "FILE.mcrl2",
          "Declarations for formulas with data, if the model is a state space.");

  final String modelName;
  private final @Nullable Specification specification;
  final long readNanos;
  private final Map<Integer, Formula> formulas = new HashMap<>();
  private final Map<Integer, RuntimeException> errors = new HashMap<>();

  /** One of these two is read, if any formula is. */
  private final @Nullable Lts model;

  private final @Nullable StateGraph graph;

  CheckInputs(
      Input model,
      ModelOptions options,
      Optional<Input> spec,
      List<FormulaArgument> arguments,
      Settings settings) {
    Stopwatch watch = new Stopwatch();
    for (int index = 0; index < arguments.size(); index++) {
      try {
        if (!arguments.get(index).isEquivalence()) {
          formulas.put(index, arguments.get(index).read(settings));
        }
      } catch (InputException | LimitException e) {
        errors.put(index, e);
      }
    }
    // A specification is soon read, and its errors should come in the same run as the formulas'.
    boolean isProcess =
        (!formulas.isEmpty() || errors.size() == arguments.size())
            && SpecificationFiles.holdsOne(model);
    // The constants are those of --spec only if the model has none of its own.
    boolean setsSpec = spec.isPresent() && !SpecificationFiles.holdsOne(model);
    Map<String, String> ofSpec = setsSpec ? options.constants() : Map.of();
    this.specification = spec.isPresent() ? Specification.read(spec.get(), ofSpec, settings) : null;
    if (isProcess && spec.isPresent()) {
      settings.warn(
          new Diagnostic(
              Location.of(spec.get().name()),
              "--spec plays no part, since the model is a specification with its own declarations",
              "Leave it out."));
    }
    if (!isProcess && !formulas.isEmpty() && settings.search() == Search.SYMBOLIC) {
      settings.warn(
          new Diagnostic(
              Location.of(model.name()),
              "--search symbolic plays no part, since the model lists its states",
              "Leave it out, or check the specification that the model came from."));
    }
    this.graph = isProcess ? specification(model, options, arguments, settings) : null;
    this.model =
        formulas.isEmpty() || isProcess
            ? null
            : (setsSpec ? options.withConstants(Map.of()) : options).stateSpace(model, settings);
    this.modelName = model.name();
    this.readNanos = watch.lap();
  }

  /** Reads the specification. If it or a formula is refused, all errors of both are looked for. */
  private StateGraph specification(
      Input model, ModelOptions options, List<FormulaArgument> arguments, Settings settings) {
    StateGraph read;
    try {
      read = options.specification(model, settings);
    } catch (InputException e) {
      List<Diagnostic> all = new ArrayList<>(e.diagnostics());
      Linter linter = Linter.of(model, options, null, settings);
      for (int index = 0; index < arguments.size(); index++) {
        if (!(errors.get(index) instanceof LimitException)) {
          all.addAll(arguments.get(index).lint(linter, settings).errors());
        }
      }
      throw new InputException(all);
    }
    for (Map.Entry<Integer, RuntimeException> error : errors.entrySet()) {
      if (error.getValue() instanceof InputException) {
        List<Diagnostic> all =
            arguments.get(error.getKey()).lint(Linter.of(read), settings).errors();
        error.setValue(all.isEmpty() ? error.getValue() : new InputException(all));
      }
    }
    return read;
  }

  /** Returns a formula, or throws what reading it threw. */
  Formula formula(int index) {
    Formula formula = formulas.get(index);
    if (formula == null) {
      throw requireNonNull(errors.get(index));
    }
    return formula;
  }

  /** Returns those that could be read. */
  Collection<Formula> formulas() {
    return formulas.values();
  }

  CheckResult check(ModelChecker checker, Formula formula) {
    if (graph != null) {
      return checker.check(graph, formula);
    }
    return (specification == null ? checker : checker.withSpecification(specification))
        .check(requireNonNull(model), formula);
  }

  /** Tells whether checks may still add to the model, and so must come in a fixed order. */
  boolean isGrowing() {
    return graph != null && !graph.isComplete();
  }

  /** Returns the number of a state, and for a specification what its components are doing. */
  String describe(long state) {
    return graph == null ? Long.toString(state) : state + ": " + graph.state(state);
  }
}
