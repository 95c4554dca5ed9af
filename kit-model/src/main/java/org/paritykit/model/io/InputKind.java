package org.paritykit.model.io;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.run.InputException;

/** What an input holds. */
public enum InputKind {
  /** A parity game in PGSolver's format. */
  GAME(Format.GAME),
  /** A solution in PGSolver's format, or the parameters of a game. */
  SOLUTION(Format.SOLUTION),
  /** A transition system: {@code .aut} or {@code .fsm}. */
  MODEL(Format.AUT),
  /** A boolean equation system in the format of mCRL2, CADP or CWI. */
  EQUATIONS(Format.MCRL2_SYSTEM),
  /** A formula, with or without declarations. */
  FORMULA(Format.FORMULA),
  /** An mCRL2 specification. */
  SPECIFICATION(Format.SPECIFICATION),
  /** Text that neither its content nor its extension gives away. */
  UNKNOWN(Format.UNKNOWN);

  @SuppressWarnings("ImmutableEnumChecker") // A format never changes.
  private final Format usual;

  InputKind(Format usual) {
    this.usual = usual;
  }

  /**
   * Tells what an input holds, by its first lines or else its extension. It can still be read
   * afterwards, even if it is a pipe.
   *
   * @param input any input
   * @return its kind; that does not mean that it is well formed
   * @throws InputException if it cannot be read or is not text; for the binary formats of mCRL2 and
   *     CADP, the advice gives the command that makes text of them
   */
  public static InputKind of(Input input) {
    Format format = Head.of(input.source()).formatOrExtension(List.of());
    for (InputKind kind : values()) {
      if (format.isOfKindOf(List.of(kind.usual))) {
        return kind;
      }
    }
    return UNKNOWN;
  }

  /**
   * Refuses an input whose content is plainly of another kind, as when two arguments are swapped.
   * The kit's readers do this themselves.
   *
   * @param input any input
   * @param alternatives other kinds that will do
   * @throws InputException if it is of another kind, cannot be read or is not text
   */
  public void require(Input input, InputKind... alternatives) {
    List<Format> expected = new ArrayList<>(List.of(usual));
    for (InputKind alternative : alternatives) {
      expected.add(alternative.usual);
    }
    Head.of(input.source()).among(expected);
  }

  /** {@return the kind in words, with its article, such as {@code a parity game}} */
  public String description() {
    return usual.holds();
  }
}
