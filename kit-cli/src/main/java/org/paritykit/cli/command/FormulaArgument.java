package org.paritykit.cli.command;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.paritykit.cli.files.FrontEnds;
import org.paritykit.cli.usage.Arguments.Entry;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.Project;

/**
 * A formula as the command line gives it.
 *
 * @param name the file's or the property's name, or for an inline formula its text
 */
record FormulaArgument(String name, boolean inline, Input input) {
  static final Option INLINE =
      Option.valued("--formula", "FORMULA", "A formula itself; may be repeated.")
          .orShort("-e")
          .repeated();

  /** Returns the inline formulas and the operands after the first, in their order. */
  static List<FormulaArgument> allOf(Call call) {
    List<FormulaArgument> formulas = new ArrayList<>();
    int operands = 0;
    for (Entry entry : call.arguments.entries()) {
      String value = entry.value();
      if (entry.option() == INLINE) {
        formulas.add(new FormulaArgument(value, true, Input.ofText("<formula>", value)));
      } else if (entry.option() == null && operands++ > 0) {
        formulas.add(new FormulaArgument(value, false, call.files.input(value)));
      }
    }
    return formulas;
  }

  /** Returns the properties of a project, by their names. */
  static List<FormulaArgument> allOf(Project project, Call call) {
    List<FormulaArgument> formulas = new ArrayList<>();
    for (Map.Entry<String, Path> property : project.properties().entrySet()) {
      formulas.add(
          new FormulaArgument(property.getKey(), false, call.files.input(property.getValue())));
    }
    return formulas;
  }

  /** Returns the name without its folders. */
  String shortName() {
    return inline ? name : new File(input.name()).getName();
  }

  Formula read(Settings settings) {
    try {
      return Formula.read(input, settings);
    } catch (InputException e) {
      boolean isFile = new File(name).exists();
      if (inline && isFile) {
        throw new InputException(
            Location.of(name), "-e takes a formula, but this names a file", "Leave out the -e.");
      }
      if (!inline && !isFile && looksLikeFormula()) {
        throw new InputException(
            Location.of(name), "no such file", "To give a formula itself, put -e before it.");
      }
      if (isFile && FrontEnds.formatOf(input) == Format.SPECIFICATION) {
        throw new InputException(
            Location.of(name),
            "this is a specification, and holds no formula",
            "Name it first, as the model; or put --spec before it.");
      }
      throw e;
    }
  }

  private boolean looksLikeFormula() {
    return name.matches("(?s)true|false|.*[<\\[].*[>\\]].*|.*(&&|\\|\\||=>).*|(mu|nu) .*");
  }
}
