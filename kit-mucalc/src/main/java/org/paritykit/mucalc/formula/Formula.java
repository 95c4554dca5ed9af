package org.paritykit.mucalc.formula;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Phrase.Level;
import org.paritykit.mucalc.normal.Readings;
import org.paritykit.mucalc.temporal.Property;
import org.paritykit.temporal.TemporalFormula;

/**
 * A formula of the modal mu-calculus, in the language of mCRL2's {@code .mcf} files, or one of LTL,
 * CTL or CTL*. Immutable.
 *
 * <pre>{@code
 * Formula read = Formula.parse("[true*]<true>true");
 * Formula built = Formula.box(Action.any().star(), Formula.diamond(Action.any(), Formula.of(true)));
 * }</pre>
 *
 * <p>Text is checked for its syntax and its fixpoint variables when it is read, a formula built in
 * code when it is used. Sorts are checked, and warnings given, when a model is checked.
 */
public final class Formula {
  /**
   * A parameter of a fixpoint, such as {@code n: Nat = 0}.
   *
   * @param name what the body calls it
   * @param sort its sort
   * @param initial its first value, or an expression for that
   */
  public record Parameter(String name, String sort, String initial) {}

  /** The variable of a fixpoint with parameters, as its body sees it. */
  public static final class Recursion {
    private final String variable;
    private final int arity;

    private Recursion(String variable, int arity) {
      this.variable = variable;
      this.arity = arity;
    }

    /**
     * {@return the fixpoint again, with other values}
     *
     * @param arguments a value or an expression for each parameter, taken by its {@code toString()}
     */
    public Formula with(Object... arguments) {
      checkArgument(
          arguments.length == arity,
          "'%s' needs an argument for each parameter: %s, not %s",
          variable,
          arity,
          arguments.length);
      return new Formula(
          new Phrase(Level.UNIT, Phrase.applied(variable, Arrays.asList(arguments))));
    }
  }

  private static final String UNNAMED = "<formula>";

  private final String name;
  private final Phrase phrase;

  /** Null if the formula was built in code: it may be a part that only the whole gives sense. */
  private final @Nullable Readings readings;

  /** Null unless the formula is temporal. */
  private final @Nullable Property property;

  private Formula(Phrase phrase) {
    this.property = null;
    this.name = UNNAMED;
    this.phrase = phrase;
    this.readings = null;
  }

  private Formula(Formula written, Property property) {
    this.name = written.name;
    this.phrase = written.phrase;
    this.property = property;
    this.readings = property.actions;
  }

  private Formula(WholeText text, FormulaLanguage language, Settings settings) {
    this.name = text.name();
    this.phrase = new Phrase(Level.BINDER, text.string());
    this.property =
        language == FormulaLanguage.MU_CALCULUS
            ? null
            : new Property(text, language == FormulaLanguage.LTL, settings);
    this.readings = property == null ? Readings.of(text, settings) : property.actions;
  }

  /**
   * {@return the formula that a text spells}
   *
   * @param text a formula, or declarations around {@code form FORMULA;}
   * @throws InputException if it is malformed
   */
  public static Formula parse(String text) {
    return new Formula(
        WholeText.of(UNNAMED, text), FormulaLanguage.MU_CALCULUS, Settings.defaults());
  }

  /**
   * {@return the formula that holds if the actions of every run satisfy one of LTL} A deadlock
   * repeats for ever, without an action.
   *
   * @param text such as {@code G (request -> F grant)}. An atom is an action, any action formula in
   *     braces, {@code deadlock}, {@code enabled(action)} or {@code val(condition)}, and {@code
   *     forall} and {@code exists} may stand anywhere
   * @throws InputException if it is malformed
   */
  public static Formula ltl(String text) {
    return new Formula(WholeText.of(UNNAMED, text), FormulaLanguage.LTL, Settings.defaults());
  }

  /**
   * {@return the same for a formula that was built in code}
   *
   * @param formula in LTL. An atom is an {@link Action}, or any object whose {@code toString()} is
   *     an atom's text
   * @throws InputException if it is malformed
   */
  public static Formula ltl(TemporalFormula<?> formula) {
    return ltl(textOf(formula));
  }

  /**
   * {@return the formula that holds if one of CTL or CTL* does at the start, before any action}
   *
   * @param text such as {@code AG EF reset}, with atoms as in {@link #ltl(String)}
   * @throws InputException if it is malformed
   */
  public static Formula ctl(String text) {
    return new Formula(WholeText.of(UNNAMED, text), FormulaLanguage.CTL, Settings.defaults());
  }

  /**
   * {@return the same for a formula that was built in code}
   *
   * @param formula in CTL or CTL*, with atoms as in {@link #ltl(TemporalFormula)}
   * @throws InputException if it is malformed
   */
  public static Formula ctl(TemporalFormula<?> formula) {
    return ctl(textOf(formula));
  }

  /** A parsed atom has lost its quotes, and needs them again unless it reads as one atom. */
  private static String textOf(TemporalFormula<?> formula) {
    return formula.toString(
        atom -> {
          String text = atom.toString();
          if (atom instanceof Action) {
            return "{" + text + "}";
          }
          return text.matches("(?s)[a-z_][\\w']*(\\(.*\\))?|\\{.*}|'.*'")
              ? text
              : Action.label(text).toString();
        });
  }

  /**
   * {@return the formula in a file} One that ends in {@code .ltl} or {@code .ctl} is temporal.
   *
   * @param file where it is
   * @throws InputException if it cannot be read or is malformed
   */
  public static Formula read(Path file) {
    return read(Input.of(file));
  }

  /**
   * {@return the formula in an input}
   *
   * @param input where it is
   * @throws InputException if it cannot be read or is malformed
   */
  public static Formula read(Input input) {
    return read(input, Settings.defaults());
  }

  /**
   * {@return the formula in an input}
   *
   * @param input where it is
   * @param settings the limits on its size and nesting
   * @throws InputException if it cannot be read or is malformed
   */
  public static Formula read(Input input, Settings settings) {
    return read(input, FormulaLanguage.of(input), settings);
  }

  /**
   * {@return the formula in an input, whatever its extension}
   *
   * @param input where it is
   * @param language what it is written in
   * @param settings the limits on its size and nesting
   * @throws InputException if it cannot be read or is malformed
   */
  public static Formula read(Input input, FormulaLanguage language, Settings settings) {
    WholeText text =
        language == FormulaLanguage.MU_CALCULUS
            ? WholeText.read(input, settings, Format.FORMULA)
            : WholeText.readAny(input, settings);
    return new Formula(text, language, settings);
  }

  /**
   * {@return the formula {@code true} or {@code false}}
   *
   * @param value which of them
   */
  public static Formula of(boolean value) {
    return new Formula(new Phrase(Level.UNIT, String.valueOf(value)));
  }

  /**
   * {@return the formula that holds if every such path leads to a state where another does}
   *
   * @param path the sequences of labels
   * @param then what must hold after each
   */
  public static Formula box(Regular path, Formula then) {
    return new Formula(new Phrase(Level.UNIT, "[", path.phrase, "]", then.part().at(Level.UNIT)));
  }

  /**
   * {@return the formula that holds if some such path leads to a state where another does}
   *
   * @param path the sequences of labels
   * @param then what must hold after one
   */
  public static Formula diamond(Regular path, Formula then) {
    return new Formula(new Phrase(Level.UNIT, "<", path.phrase, ">", then.part().at(Level.UNIT)));
  }

  /**
   * {@return a least fixpoint}
   *
   * @param variable its name, which hides that of a fixpoint around it
   * @param body makes the body from the variable
   */
  public static Formula mu(String variable, UnaryOperator<Formula> body) {
    return mu(variable, List.of(), recursion -> body.apply(recursion.with()));
  }

  /**
   * {@return a least fixpoint with parameters}
   *
   * @param variable its name, which hides that of a fixpoint around it
   * @param parameters the data that it carries, which the body refers to by name
   * @param body makes the body from the variable
   */
  public static Formula mu(
      String variable, List<Parameter> parameters, Function<Recursion, Formula> body) {
    return fixpoint("mu ", variable, parameters, body);
  }

  /**
   * {@return a greatest fixpoint}
   *
   * @param variable its name, which hides that of a fixpoint around it
   * @param body makes the body from the variable
   */
  public static Formula nu(String variable, UnaryOperator<Formula> body) {
    return nu(variable, List.of(), recursion -> body.apply(recursion.with()));
  }

  /**
   * {@return a greatest fixpoint with parameters}
   *
   * @param variable its name, which hides that of a fixpoint around it
   * @param parameters the data that it carries, which the body refers to by name
   * @param body makes the body from the variable
   */
  public static Formula nu(
      String variable, List<Parameter> parameters, Function<Recursion, Formula> body) {
    return fixpoint("nu ", variable, parameters, body);
  }

  private static Formula fixpoint(
      String keyword,
      String variable,
      List<Parameter> parameters,
      Function<Recursion, Formula> body) {
    checkArgument(
        !variable.equals("true") && !variable.equals("false"), "'%s' is a keyword", variable);
    List<String> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      declared.add(Phrase.name(parameter.name) + ": " + parameter.sort + " = " + parameter.initial);
    }
    String head = keyword + Phrase.applied(variable, declared) + ". ";
    return new Formula(
        new Phrase(
            Level.BINDER, head, body.apply(new Recursion(variable, declared.size())).part()));
  }

  /**
   * {@return the formula that holds if another does for all values of a variable}
   *
   * @param variable the name by which arguments of actions refer to it
   * @param sort its sort, such as {@code Nat}
   * @param body what must hold
   */
  public static Formula forall(String variable, String sort, Formula body) {
    return new Formula(Phrase.quantifier("forall", variable, sort, body.part()));
  }

  /**
   * {@return the formula that holds if another does for some value of a variable}
   *
   * @param variable the name by which arguments of actions refer to it
   * @param sort its sort, such as {@code Nat}
   * @param body what must hold
   */
  public static Formula exists(String variable, String sort, Formula body) {
    return new Formula(Phrase.quantifier("exists", variable, sort, body.part()));
  }

  /**
   * {@return the formula that holds if a condition on data does}
   *
   * @param condition a data expression, such as {@code n < 3}
   */
  public static Formula val(String condition) {
    return new Formula(new Phrase(Level.UNIT, "val(" + condition + ")"));
  }

  /** {@return the negation of this formula} */
  public Formula not() {
    return new Formula(part().not());
  }

  /**
   * {@return the conjunction of this formula and another}
   *
   * @param other the right side
   */
  public Formula and(Formula other) {
    return new Formula(part().join(Level.AND, " && ", other.part()));
  }

  /**
   * {@return the disjunction of this formula and another}
   *
   * @param other the right side
   */
  public Formula or(Formula other) {
    return new Formula(part().join(Level.OR, " || ", other.part()));
  }

  /**
   * {@return the formula that holds if this one fails or another holds}
   *
   * @param other the right side
   */
  public Formula implies(Formula other) {
    return new Formula(
        new Phrase(Level.IMPLIES, part().at(Level.OR), " => ", other.part().at(Level.IMPLIES)));
  }

  /**
   * Returns the parsed formula; one that was built in code is parsed now.
   *
   * @hidden
   */
  @Internal
  public Readings readings(Settings settings) {
    return readings != null ? readings : Readings.of(WholeText.of(name, text()), settings);
  }

  /**
   * Returns the temporal formula that this is, if it is one. Its {@link #readings} are those of its
   * atoms.
   *
   * @hidden
   */
  @Internal
  public @Nullable Property property() {
    return property;
  }

  /**
   * Returns this as it reads with a model's declarations, if it has any.
   *
   * @hidden
   */
  @Internal
  public Formula declaredBy(@Nullable Declarations declarations, Settings settings) {
    if (property == null || declarations == null) {
      return this;
    }
    Property read = property.declaredBy(declarations, settings);
    return read == property ? this : new Formula(this, read);
  }

  private Phrase part() {
    checkArgument(
        property == null,
        "a temporal formula cannot be part of another; combine them as a TemporalFormula");
    return readings == null ? phrase : Phrase.of(readings.choose(null).parsed());
  }

  /** {@return what messages call this formula: the name of its input, if it has one} */
  public String name() {
    return name;
  }

  /** {@return the text as it was read, or else one that {@link #parse} reads as this formula} */
  public String text() {
    return phrase.text();
  }

  /**
   * Counts how often least and greatest fixpoints that depend on each other alternate.
   *
   * @return 0 without fixpoints and repetitions, 1 without alternation, and so on; for LTL and
   *     CTL*, at most 2
   */
  public int alternationDepth() {
    return property != null
        ? property.alternationDepth()
        : readings(Settings.defaults()).choose(null).alternationDepth();
  }

  /** Returns {@link #text}. */
  @Override
  public String toString() {
    return text();
  }
}
