package org.paritykit.data.typing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.Expr;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.syntax.Reach;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Term;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** Gives constants other values than their file does, as {@code --set N=3} asks. */
public final class Constants {
  private final Declarations declarations;
  private final Signature signature;
  private final Settings settings;

  private Constants(Declarations written, Settings settings, Errors errors) {
    this.declarations = written.and(new Declarations());
    this.signature = new Signature(written, true, settings, errors);
    this.settings = settings;
  }

  /**
   * Returns declarations in which each of some constants has one equation, in place of all that it
   * had. Needs a deep stack.
   *
   * @param values a data expression for each name
   */
  public static Declarations set(
      Declarations written, Map<String, String> values, Settings settings, Errors errors) {
    if (values.isEmpty()) {
      return written;
    }
    Constants constants = new Constants(written, settings, errors);
    for (Map.Entry<String, String> value : values.entrySet()) {
      String source = "<set " + Characters.harmless(value.getKey()) + ">";
      try {
        constants.set(WholeText.of(source, value.getKey() + "=" + value.getValue()));
      } catch (InputException e) {
        errors.add(e);
      }
    }
    return constants.declarations;
  }

  private void set(WholeText assignment) {
    Tokens tokens = new Tokens(assignment, settings);
    int start = tokens.start();
    tokens.name("the name of a constant");
    Span name = tokens.spanFrom(start);
    Mapping constant = constantNamed(name);
    tokens.expect("=");
    Expr value = new ExprParser(tokens, new Reach(false)).expression();
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected("the end of the value", "Give each constant a --set of its own.");
    }
    if (mentions(new Typer(signature, null).check(value, constant.sort), constant)) {
      throw value
          .span()
          .error(
              name.quoted() + " is given in terms of itself",
              "The value takes the place of the file's, and cannot refer to that.");
    }
    declarations.equations().removeIf(equation -> defines(equation, constant));
    Expr left = new Expr.Name(name, constant.name);
    declarations
        .equations()
        .add(new Declarations.Equation(tokens.spanFrom(start), List.of(), null, left, value));
    for (Declared global : List.copyOf(declarations.globals())) {
      if (global.name().equals(constant.name)) {
        declarations.globals().remove(global);
        declarations.functions().add(global);
      }
    }
  }

  private Mapping constantNamed(Span name) {
    signature.requireSound(name.text());
    List<Mapping> constants = constantsNamed(name.text());
    if (constants.size() == 1) {
      return constants.get(0);
    }
    if (constants.size() > 1) {
      throw name.error(
          name.quoted() + " is a constant of " + constants.size() + " sorts",
          "Rename all but one in the file.");
    }
    List<Mapping> others = signature.mappings(name.text());
    String message =
        others.isEmpty()
            ? "there is no constant " + name.quoted()
            : name.quoted()
                + (others.get(0).isConstructor ? " is a constructor" : " is a function")
                + ", and no constant";
    throw name.error(message, adviceOn(name.text()));
  }

  /** A function counts if it is defined as a whole, as in {@code f = lambda n: Nat. n}. */
  private List<Mapping> constantsNamed(String name) {
    List<Mapping> overloads = signature.mappings(name);
    List<Mapping> constants = new ArrayList<>();
    for (Mapping mapping : overloads) {
      if (!mapping.isConstructor
          && (mapping.arity == 0 || (overloads.size() == 1 && isDefinedAsAWhole(mapping)))) {
        constants.add(mapping);
      }
    }
    return constants;
  }

  private boolean isDefinedAsAWhole(Mapping function) {
    boolean isDefined = false;
    for (Declarations.Equation equation : declarations.equations()) {
      if (Rules.headOf(equation.left()).equals(function.name)) {
        if (!(equation.left() instanceof Expr.Name)) {
          return false;
        }
        isDefined = true;
      }
    }
    return isDefined;
  }

  private String adviceOn(String name) {
    Set<String> names = new TreeSet<>(declarations.dataNames());
    names.removeIf(other -> constantsNamed(other).isEmpty());
    if (names.isEmpty()) {
      return "The file has no constant. One is declared as in: map N: Pos; eqn N = 2;";
    }
    String hint = Spelling.hint(name, names);
    return names.size() > 10
        ? hint + "A constant is declared with 'map', and takes no arguments."
        : hint + "The constants are: " + String.join(", ", names) + ".";
  }

  private boolean defines(Declarations.Equation equation, Mapping constant) {
    if (!(equation.left() instanceof Expr.Name left) || !left.name().equals(constant.name)) {
      return false;
    }
    if (signature.mappings(constant.name).size() == 1) {
      return true;
    }
    // Only the right side tells whether it is for a function of the same name.
    Typer global = new Typer(signature, null);
    Typer typer = global.with(global.declare(equation.variables()));
    return Overloads.fitting(typer.readings(equation.right()), constant.sort) != null;
  }

  private static boolean mentions(Term value, Mapping constant) {
    List<Term> terms = new ArrayList<>(List.of(value));
    for (int index = 0; index < terms.size(); index++) {
      if (terms.get(index) instanceof Term.Named named && named.mapping().equals(constant)) {
        return true;
      }
      terms.addAll(terms.get(index).below());
    }
    return false;
  }
}
