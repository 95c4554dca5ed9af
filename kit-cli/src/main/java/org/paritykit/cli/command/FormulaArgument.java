package org.paritykit.cli.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.files.NamedFiles;
import org.paritykit.cli.usage.Arguments.Entry;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.Findings;
import org.paritykit.mucalc.Linter;
import org.paritykit.mucalc.files.EquivalenceFile;
import org.paritykit.mucalc.files.FormulaFiles;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.FormulaLanguage;
import org.paritykit.process.Project;

/**
 * A formula as the command line gives it.
 *
 * @param name the file's or the property's name, or for an inline formula its text
 */
record FormulaArgument(String name, Given given, Input input, FormulaLanguage language) {
  /** Where a formula comes from. */
  enum Given {
    INLINE,
    AS_FILE,
    BY_PROJECT
  }

  static final Option INLINE =
      Option.valued("--formula", "FORMULA", "A formula itself; may be repeated.")
          .orShort("-e")
          .repeated();

  static final Option LTL =
      Option.valued("--ltl", "FORMULA", "A formula of LTL; may be repeated.").repeated();
  static final Option CTL =
      Option.valued("--ctl", "FORMULA", "A formula of CTL or CTL*; may be repeated.").repeated();

  /** Returns the formula that an option spells out, or null for any other argument. */
  static @Nullable FormulaArgument inline(Entry entry) {
    Option option = entry.option();
    if (option != INLINE && option != LTL && option != CTL) {
      return null;
    }
    FormulaLanguage language =
        option == INLINE
            ? FormulaLanguage.MU_CALCULUS
            : option == LTL ? FormulaLanguage.LTL : FormulaLanguage.CTL;
    String text = entry.value();
    return new FormulaArgument(text, Given.INLINE, Input.ofText("<formula>", text), language);
  }

  static FormulaArgument inFile(String name, Given given, Input input) {
    return new FormulaArgument(name, given, input, FormulaLanguage.of(input));
  }

  /** Returns the inline formulas and those of the operands after the first, in their order. */
  static List<FormulaArgument> allOf(Call call) {
    List<FormulaArgument> formulas = new ArrayList<>();
    int operands = 0;
    for (Entry entry : call.arguments.entries()) {
      FormulaArgument inline = inline(entry);
      if (inline != null) {
        formulas.add(inline);
      } else if (entry.option() == null && operands++ > 0) {
        formulas.addAll(ofOperand(entry.value(), call));
      }
    }
    return formulas;
  }

  /** Returns the formula of a file, or those of a folder. */
  static List<FormulaArgument> ofOperand(String name, Call call) {
    if (name.equals(NamedFiles.STANDARD) || !new File(name).isDirectory()) {
      return List.of(inFile(name, Given.AS_FILE, call.files.input(name)));
    }
    List<FormulaArgument> formulas = new ArrayList<>();
    for (Path file : FormulaFiles.inFolder(NamedFiles.path(name))) {
      formulas.add(inFile(file.toString(), Given.AS_FILE, call.files.input(file)));
    }
    return formulas;
  }

  /** Returns the properties of a project, by their names. */
  static List<FormulaArgument> allOf(Project project, Call call) {
    List<FormulaArgument> formulas = new ArrayList<>();
    for (Map.Entry<String, Path> property : project.properties().entrySet()) {
      formulas.add(
          inFile(property.getKey(), Given.BY_PROJECT, call.files.input(property.getValue())));
    }
    return formulas;
  }

  /** Returns the name without its folders. */
  String shortName() {
    return given == Given.AS_FILE ? new File(input.name()).getName() : name;
  }

  /** Tells whether it is no formula, but asks whether two processes are equivalent. */
  boolean isEquivalence() {
    return given != Given.INLINE && EquivalenceFile.isNamedAsOne(input);
  }

  Formula read(Settings settings) {
    try {
      return Formula.read(input, language, settings);
    } catch (InputException e) {
      throw explained(e);
    }
  }

  /** Returns all errors and warnings that need no exploring. */
  Findings lint(Linter linter, Settings settings) {
    Findings found =
        isEquivalence()
            ? linter.property(input, settings)
            : linter.formula(input, language, settings);
    return found.errors().isEmpty()
        ? found
        : new Findings(
            explained(new InputException(found.errors())).diagnostics(), found.warnings());
  }

  /** Returns an error, or a better one if the formula was probably given in the wrong way. */
  private InputException explained(InputException e) {
    boolean isFile = new File(given == Given.BY_PROJECT ? input.name() : name).exists();
    if (given == Given.BY_PROJECT && !isFile) {
      return new InputException(
          Location.of(input.name()),
          "no such file, though the project lists the property " + Characters.quote(name),
          "Write its formula there, or take it off the project's list.");
    }
    if (given == Given.INLINE && isFile) {
      return new InputException(
          Location.of(name),
          option() + " takes a formula, but this names a file",
          "Leave out the " + option() + ".");
    }
    if (given == Given.AS_FILE && !isFile && looksLikeFormula()) {
      return new InputException(
          Location.of(name), "no such file", "To give a formula itself, put -e before it.");
    }
    if (isFile && FrontEnds.formatOf(input) == Format.SPECIFICATION) {
      return new InputException(
          Location.of(name),
          "this is a specification, and holds no formula",
          "Name it first, as the model; or put --spec before it.");
    }
    return given == Given.AS_FILE
            || language != FormulaLanguage.MU_CALCULUS
            || !name.matches("(?s)\\W*[XFGAE]+[ (!].*")
        ? e
        : new InputException(
            e.diagnostic().location(),
            e.diagnostic().message(),
            "If this is LTL or CTL, give it with --ltl or --ctl.");
  }

  private String option() {
    return switch (language) {
      case MU_CALCULUS -> "-e";
      case LTL -> LTL.name();
      case CTL -> CTL.name();
    };
  }

  private boolean looksLikeFormula() {
    return name.matches("(?s)true|false|.*[<\\[].*[>\\]].*|.*(&&|\\|\\||=>).*|(mu|nu) .*");
  }
}
