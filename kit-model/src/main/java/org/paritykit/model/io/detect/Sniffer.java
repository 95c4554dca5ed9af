package org.paritykit.model.io.detect;

import static org.paritykit.model.io.detect.Head.isNumber;
import static org.paritykit.model.io.detect.Head.isWord;

import java.util.List;
import java.util.Set;

/** Tells the built-in formats apart, from a head that stands at its first token. */
final class Sniffer {
  private static final Set<String> SECTIONS =
      Set.of("sort", "cons", "map", "var", "eqn", "glob", "act", "proc", "init");

  private Sniffer() {}

  /** In doubt it answers {@code UNKNOWN}. */
  static Format sure(Head head) {
    if (head.rest().startsWith("---")) {
      return Format.FSM;
    }
    if (isWord(head.token())
        && head.token().equals("(")
        && isNumber(head.token())
        && head.token().equals(")")) {
      // The first parameter of an .fsm file may have any name.
      return Format.FSM;
    }
    head.rewind();
    String first = head.token();
    return switch (first) {
      case "parity", "start" -> Format.GAME;
      case "paritysol" -> Format.SOLUTION;
      case "des" -> Format.AUT;
      case "pbes", "bes" -> Format.MCRL2_SYSTEM;
      case "block" -> Format.CADP_SYSTEM;
      case "min", "max" -> Format.CWI_SYSTEM;
      case "mu", "nu" -> afterBinder(head);
      case "form", "forall", "exists", "true", "false", "val", "[", "!", "(" -> Format.FORMULA;
      case "<" -> isMarkup(head.token()) ? Format.UNKNOWN : Format.FORMULA;
      default -> {
        if (SECTIONS.contains(first)) {
          yield afterSection(head);
        }
        yield isNumber(first) ? afterNumber(head) : Format.UNKNOWN;
      }
    };
  }

  /** Tells whether a head ends among declarations, before it shows what they are for. */
  static boolean isInDeclarations(Head head) {
    return SECTIONS.contains(head.token()) && afterSection(head) == Format.UNKNOWN;
  }

  /** Guesses for a reader that has to choose, where {@link #sure} has no answer. */
  static Format likely(Head head) {
    if (isNumber(head.peek())) {
      return Format.GAME;
    }
    boolean hasParameter = head.rest().matches("(?s)-.*|[^(\r\n]+\\([ \t\\d]*\\).*");
    return hasParameter ? Format.FSM : head.byExtension(List.of(Format.FSM));
  }

  private static boolean isMarkup(String afterBracket) {
    return afterBracket.equals("?") || afterBracket.equals("!") || afterBracket.equals("html");
  }

  /** An equation that lacks its {@code pbes} is no formula. */
  private static Format afterBinder(Head head) {
    return isWord(head.token()) && head.token().equals(".") ? Format.FORMULA : Format.UNKNOWN;
  }

  /** Declarations open formulas, equation systems and specifications alike. */
  private static Format afterSection(Head head) {
    Format format = Format.UNKNOWN;
    for (String token = head.token(); !token.isEmpty(); token = head.token()) {
      if (token.equals(";")) {
        String keyword = head.token();
        if (keyword.equals("form") || keyword.equals("pbes")) {
          boolean isName = ":,=".contains(head.token());
          if (!isName) {
            return keyword.equals("form") ? Format.FORMULA : Format.MCRL2_SYSTEM;
          }
        } else if (keyword.equals("proc") || keyword.equals("init")) {
          format = Format.SPECIFICATION;
        }
      }
    }
    return format;
  }

  /** Without headers, a game's statements have three numbers or more, a solution's two or three. */
  private static Format afterNumber(Head head) {
    int numbers = 1;
    boolean two = false;
    boolean many = false;
    for (String token = head.token(); isNumber(token) || token.equals(";"); token = head.token()) {
      numbers = token.equals(";") ? 0 : numbers + 1;
      two |= numbers == 2 && head.peek().equals(";");
      many |=
          numbers == 4
              && (head.peek().equals(";") || head.peek().equals(",") || head.peek().equals("\""));
    }
    return two == many ? Format.UNKNOWN : two ? Format.SOLUTION : Format.GAME;
  }
}
