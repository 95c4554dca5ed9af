package org.paritykit.mucalc.formula;

import java.nio.file.Path;
import java.util.Map;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.typing.Constants;
import org.paritykit.model.Internal;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.parse.Parser;

/**
 * The sorts, functions and actions of an mCRL2 specification, for formulas with data. Its processes
 * are skipped. Immutable.
 *
 * <p>Reading checks the syntax. The sorts in an equation are checked when a formula first needs it.
 */
public final class Specification {
  private final WholeText text;
  private final Declarations declarations;

  private Specification(WholeText text, Settings settings) {
    this(text, Parser.specification(text, settings));
  }

  private Specification(WholeText text, Declarations declarations) {
    this.text = text;
    this.declarations = declarations;
  }

  /**
   * {@return the specification that a text spells}
   *
   * @param text sections such as {@code sort}, {@code map}, {@code eqn} and {@code act}
   * @throws InputException if it is malformed
   */
  public static Specification parse(String text) {
    return new Specification(WholeText.of("<specification>", text), Settings.defaults());
  }

  /**
   * {@return the specification in a file}
   *
   * @param file where it is
   * @throws InputException if it cannot be read or is malformed
   */
  public static Specification read(Path file) {
    return read(Input.of(file));
  }

  /**
   * {@return the specification in an input}
   *
   * @param input where it is
   * @throws InputException if it cannot be read or is malformed
   */
  public static Specification read(Input input) {
    return read(input, Settings.defaults());
  }

  /**
   * {@return the specification in an input}
   *
   * @param input where it is
   * @param settings the limits on its size and nesting
   * @throws InputException if it cannot be read or is malformed
   */
  public static Specification read(Input input, Settings settings) {
    return new Specification(WholeText.read(input, settings, Format.SPECIFICATION), settings);
  }

  /**
   * {@return the specification in an input, with other values for some constants}
   *
   * @param input where it is
   * @param constants a data expression for each name, in place of its equations
   * @param settings the limits on its size and nesting
   * @throws InputException if it cannot be read, is malformed, or a name or value does not fit it
   */
  public static Specification read(Input input, Map<String, String> constants, Settings settings) {
    Specification written = read(input, settings);
    if (constants.isEmpty()) {
      return written;
    }
    Span start = new Span(written.text, 0, 0);
    Errors errors = new Errors();
    Declarations set =
        new Fuel(start, settings)
            .runDeep(start, () -> Constants.set(written.declarations, constants, settings, errors));
    errors.throwIfAny();
    return new Specification(written.text, set);
  }

  /**
   * Returns the syntax trees.
   *
   * @hidden
   */
  @Internal
  public Declarations declarations() {
    return declarations;
  }

  /** Returns how many sorts, equations and actions there are. */
  @Override
  public String toString() {
    return declarations.sorts().size()
        + " sorts, "
        + declarations.equations().size()
        + " equations, "
        + declarations.actions().size()
        + " actions";
  }
}
