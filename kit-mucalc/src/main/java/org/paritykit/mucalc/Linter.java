package org.paritykit.mucalc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.lts.files.ModelOptions;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.EquivalenceFile;
import org.paritykit.mucalc.files.SpecificationFiles;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.FormulaLanguage;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.instantiate.FormulaErrors;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.normal.NormalForm;
import org.paritykit.mucalc.normal.Readings;
import org.paritykit.mucalc.parse.ParsedFormula;
import org.paritykit.mucalc.parse.Parser;
import org.paritykit.mucalc.position.MoreLabelsNeeded;
import org.paritykit.mucalc.temporal.Property;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;
import org.paritykit.process.step.Semantics;

/**
 * Finds the errors and warnings that a check of a model and its formulas gives before it explores a
 * state. It returns them, and throws only a {@link LimitException}. Formulas are checked even
 * against a specification with errors, as far as its declarations can be read. Immutable.
 *
 * <pre>{@code
 * Linter linter = Linter.of(Input.of(Path.of("bank.mcrl2")), settings);
 * List<Diagnostic> inModel = linter.model().errors();
 * List<Diagnostic> inFormula = linter.property(Input.of(Path.of("safe.mcf")), settings).errors();
 * }</pre>
 */
public final class Linter {
  /** What formulas are checked against. Of a file with errors, only the declarations are left. */
  private static final class Context {
    @Nullable Semantics semantics;
    @Nullable Lts stateSpace;
    @Nullable Declarations declarations;
  }

  private final Context context;
  private final Findings model;

  private Linter(Context context, Findings model) {
    this.context = context;
    this.model = model;
  }

  /** {@return a linter for formulas alone} It cannot check their actions and data. */
  public static Linter withoutModel() {
    return new Linter(new Context(), new Findings(List.of(), List.of()));
  }

  /**
   * {@return a linter for a model, which it reads now}
   *
   * @param model a specification, perhaps of declarations alone, or a state space
   * @param settings limits, and who hears the progress
   */
  public static Linter of(Input model, Settings settings) {
    return of(model, ModelOptions.NONE, null, settings);
  }

  /**
   * {@return a linter for a specification that has been read}
   *
   * @param graph its state space, which is not explored any further
   */
  public static Linter of(StateGraph graph) {
    Context context = new Context();
    context.semantics = graph.discovery().semantics;
    context.declarations = context.semantics.declarations;
    return new Linter(context, new Findings(List.of(), context.semantics.warnings));
  }

  /**
   * Returns a linter for a model that is read with changes. A state space may have its declarations
   * in another input.
   *
   * @hidden
   */
  @Internal
  public static Linter of(
      Input model, ModelOptions options, @Nullable Input declarations, Settings settings) {
    Context context = new Context();
    Findings found =
        findings(
            settings,
            logged -> {
              if (SpecificationFiles.holdsOne(model)) {
                readSpecification(model, options, context, logged);
              } else {
                readStateSpace(model, options, declarations, context, logged);
              }
            });
    return new Linter(context, found);
  }

  private static void readSpecification(
      Input input, ModelOptions options, Context context, Settings settings) {
    WholeText text = WholeText.read(input, settings, Format.SPECIFICATION);
    try {
      if (options.init() == null
          && SpecificationFiles.hasDeclarationsAlone(input, options.constants(), settings)) {
        context.declarations = Parser.specification(text, settings);
      } else {
        context.semantics = options.specification(input, settings).discovery().semantics;
        context.declarations = context.semantics.declarations;
      }
    } catch (InputException e) {
      context.declarations = remainsOf(text, e, settings);
      throw e;
    }
  }

  /** Returns the declarations that can be read, or null if the errors are too many. */
  private static @Nullable Declarations remainsOf(
      WholeText text, InputException error, Settings settings) {
    if (error.diagnostics().size() > Errors.MOST) {
      return null;
    }
    Declarations remains = Parser.specification(text, settings, new Errors());
    // A whole specification declares this action by itself.
    remains.failed().put("Terminate", error);
    return remains;
  }

  private static void readStateSpace(
      Input input, ModelOptions options, @Nullable Input spec, Context context, Settings settings) {
    if (spec != null) {
      context.declarations = Specification.read(spec, options.constants(), settings).declarations();
    }
    context.stateSpace =
        (spec == null ? options : options.withConstants(Map.of())).stateSpace(input, settings);
  }

  /** {@return the errors and warnings of the model itself} */
  public Findings model() {
    return model;
  }

  /**
   * {@return the errors and warnings of a property, without those of the model}
   *
   * @param property a formula in the language that its extension names, or an equivalence of a
   *     project
   * @param settings limits, and who hears the progress
   */
  public Findings property(Input property, Settings settings) {
    return EquivalenceFile.isNamedAsOne(property)
        ? own(findings(settings, logged -> checkEquivalence(property, logged)))
        : formula(property, FormulaLanguage.of(property), settings);
  }

  /**
   * {@return the errors and warnings of a formula, without those of the model}
   *
   * @param formula where it is
   * @param language what it is written in
   * @param settings limits, and who hears the progress
   */
  public Findings formula(Input formula, FormulaLanguage language, Settings settings) {
    return own(findings(settings, logged -> check(read(formula, language, logged), logged)));
  }

  /** After most errors in reading a formula, its actions and data can still be checked. */
  private Formula read(Input input, FormulaLanguage language, Settings settings) {
    try {
      return Formula.read(input, language, settings);
    } catch (InputException e) {
      if (language != FormulaLanguage.MU_CALCULUS || context.declarations == null) {
        throw e;
      }
      Errors errors = new Errors();
      errors.add(e);
      WholeText text = WholeText.read(input, settings, Format.FORMULA);
      ParsedFormula parsed = Parser.formula(text, true, settings, errors);
      FormulaErrors.find(parsed, context.declarations, labels(), settings, errors);
      throw errors.all();
    }
  }

  private List<String> labels() {
    return context.stateSpace == null ? List.of() : context.stateSpace.rows().labelTexts;
  }

  private void check(Formula written, Settings settings) {
    Formula formula = written.declaredBy(context.declarations, settings);
    Property temporal = formula.property();
    if (context.semantics != null) {
      try {
        new FormulaCompiler(formula, context.semantics, settings)
            .positions(temporal, List.of(), false, "tau", settings);
      } catch (MoreLabelsNeeded afterTheWarnings) {
        // Only exploring could tell more.
      }
    } else if (context.stateSpace != null) {
      new FormulaCompiler(formula, context.declarations, settings)
          .positions(temporal, labels(), true, context.stateSpace.rows().hiddenLabel, settings)
          .warningsOnLabels()
          .forEach(settings::warn);
    } else {
      Readings readings = formula.readings(settings);
      NormalForm chosen = readings.choose(context.declarations);
      readings.warn(chosen, settings);
      if (temporal != null) {
        temporal.warnings.forEach(settings::warn);
      }
      if (context.declarations != null) {
        Errors errors = new Errors();
        FormulaErrors.find(chosen.parsed(), context.declarations, List.of(), settings, errors);
        errors.throwIfAny();
      }
    }
  }

  private void checkEquivalence(Input input, Settings settings) {
    EquivalenceFile file = EquivalenceFile.read(input, settings);
    if (context.semantics == null) {
      return;
    }
    Errors errors = new Errors();
    for (WholeText process : List.of(file.first(), file.second())) {
      try {
        ProcessSpecification.of(
            context.semantics.text, process, context.semantics.constants, null, settings);
      } catch (InputException e) {
        errors.add(e);
      }
    }
    errors.throwIfAny();
  }

  private Findings own(Findings all) {
    List<Diagnostic> errors = new ArrayList<>(all.errors());
    errors.removeIf(
        error -> model.errors().stream().anyMatch(of -> of.location().equals(error.location())));
    List<Diagnostic> warnings = new ArrayList<>(all.warnings());
    warnings.removeAll(model.warnings());
    return new Findings(errors, warnings);
  }

  private static Findings findings(Settings settings, Consumer<Settings> work) {
    WarningLog log = new WarningLog(settings.withWarnings(returned -> {}));
    List<Diagnostic> errors = List.of();
    try {
      work.accept(log.settings());
    } catch (InputException e) {
      errors = e.diagnostics();
    }
    return new Findings(errors, Errors.inOrder(log.warnings()));
  }
}
