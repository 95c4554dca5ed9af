package org.paritykit.bes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.paritykit.bes.predicate.SystemParser;
import org.paritykit.bes.predicate.WrittenSide;
import org.paritykit.bes.predicate.WrittenSystem;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/**
 * Builds a {@link ParameterisedSystem} from pieces of mCRL2's language, outermost equation first.
 * Each piece is read by itself, and errors name the piece. A variable may be used before its
 * equation is added.
 *
 * <pre>{@code
 * ParameterisedSystem system =
 *     ParameterisedSystem.builder()
 *         .declare("sort Light = struct red | green;")
 *         .nu("Safe(l: Light)", "val(l != red) && Safe(l)")
 *         .build("Safe(green)");
 * }</pre>
 */
public final class ParameterisedBuilder {
  private final List<String> declarations = new ArrayList<>();
  private final List<Piece> equations = new ArrayList<>();

  private record Piece(Sign sign, String left, String right) {}

  ParameterisedBuilder() {}

  /**
   * Adds sorts, functions and their equations.
   *
   * @param data whole sections, such as {@code map f: Nat -> Nat; var n: Nat; eqn f(n) = n + 1;}
   * @return this builder
   */
  public ParameterisedBuilder declare(String data) {
    declarations.add(requireNonNull(data));
    return this;
  }

  /**
   * Adds an equation that asks for the least solution.
   *
   * @param left such as {@code X(n: Nat)}
   * @param right such as {@code val(n > 5) || X(n + 1)}
   * @return this builder
   */
  public ParameterisedBuilder mu(String left, String right) {
    equations.add(new Piece(Sign.MU, requireNonNull(left), requireNonNull(right)));
    return this;
  }

  /**
   * Adds an equation that asks for the greatest solution.
   *
   * @param left such as {@code X(n: Nat)}
   * @param right such as {@code val(n < 5) && X(n mod 2)}
   * @return this builder
   */
  public ParameterisedBuilder nu(String left, String right) {
    equations.add(new Piece(Sign.NU, requireNonNull(left), requireNonNull(right)));
    return this;
  }

  /**
   * {@return the system of all that has been added} The builder can be used further.
   *
   * @param initial the instance whose value is asked, such as {@code X(0)}
   * @throws InputException if a piece is malformed, or the system is badly typed, not closed or not
   *     monotone
   */
  public ParameterisedSystem build(String initial) {
    Span start = new Span(WholeText.of("<instance>", initial), 0, 0);
    return ParameterisedSystem.of(start, errors -> parse(initial), Map.of(), Settings.defaults());
  }

  private WrittenSystem parse(String initial) {
    Declarations all = new Declarations();
    for (String data : declarations) {
      all = all.and(read("<data>", data, SystemParser::declarations));
    }
    List<WrittenSystem.Entry> entries = new ArrayList<>();
    for (Piece equation : equations) {
      WrittenSystem.Left left = read("<left side>", equation.left, SystemParser::left);
      WrittenSide right =
          read(
              "<right side of " + left.name().text() + ">",
              equation.right,
              SystemParser::connectives);
      entries.add(new WrittenSystem.Entry(equation.sign == Sign.MU, left, right));
    }
    return new WrittenSystem(all, entries, read("<instance>", initial, SystemParser::call));
  }

  private static <T> T read(String name, String text, Function<SystemParser, T> piece) {
    SystemParser parser = new SystemParser(WholeText.of(name, text), Settings.defaults());
    return parser.whole(piece.apply(parser));
  }
}
