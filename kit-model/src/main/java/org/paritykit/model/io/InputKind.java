package org.paritykit.model.io;

import java.util.Arrays;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.storage.Compression;

/** What an input holds. */
public enum InputKind {
  /** A parity game in PGSolver's format. */
  GAME("a parity game"),
  /** A solution in PGSolver's format, or the parameters of a game. */
  SOLUTION("a solution"),
  /** A transition system: {@code .aut} or {@code .fsm}. */
  MODEL("a model"),
  /** A boolean equation system in the format of mCRL2, CADP or CWI. */
  EQUATIONS("an equation system"),
  /** A formula, with or without declarations. */
  FORMULA("a formula"),
  /** An mCRL2 specification. */
  SPECIFICATION("an mCRL2 specification"),
  /** Text that neither its content nor its extension gives away. */
  UNKNOWN("text of an unknown kind");

  private final String description;

  InputKind(String description) {
    this.description = description;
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
    InputKind kind = Sniffer.kindOf(input);
    return kind == UNKNOWN ? ofExtension(input.name()) : kind;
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
    InputKind found = Sniffer.kindOf(input);
    if (found != this && found != UNKNOWN && !Arrays.asList(alternatives).contains(found)) {
      throw new InputException(
          Location.of(input.name()),
          "this is " + found.description + ", but " + description + " was expected",
          found == SPECIFICATION && this == MODEL
              ? "Make its state space first: mcrl22lps "
                  + input.name()
                  + " model.lps && lps2lts model.lps model.aut"
              : "Check the command and the order of its arguments: they may be swapped.");
    }
  }

  private static InputKind ofExtension(String name) {
    return switch (Compression.extensionUnder(name)) {
      case "pg", "gm" -> GAME;
      case "sol" -> SOLUTION;
      case "aut", "fsm" -> MODEL;
      case "bes", "pbes", "cwi" -> EQUATIONS;
      case "mcf" -> FORMULA;
      case "mcrl2" -> SPECIFICATION;
      default -> UNKNOWN;
    };
  }

  /** {@return the kind in words, with its article, such as {@code a parity game}} */
  public String description() {
    return description;
  }
}
