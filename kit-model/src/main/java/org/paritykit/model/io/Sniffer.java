package org.paritykit.model.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.paritykit.model.storage.Content;

/** Tells an input's kind from its first lines. In doubt it answers {@code UNKNOWN}. */
final class Sniffer {
  private static final int HEAD = 16 << 10;

  private final String head;
  private int position;

  private Sniffer(String head) {
    this.head = head;
  }

  static InputKind kindOf(Input input) {
    byte[] bytes = new byte[HEAD];
    String head;
    try (Content content = input.source.open()) {
      head = new String(bytes, 0, content.read(0, bytes, 0, HEAD), ISO_8859_1);
    }
    BinaryFormats.refuse(input.name(), head);
    return new Sniffer(head).kind();
  }

  private InputKind kind() {
    String first = token();
    int afterFirst = position;
    String second = token();
    if (first.equals("-") && head.startsWith("--", afterFirst)) {
      return InputKind.MODEL;
    }
    if (isWord(first) && second.equals("(") && isNumber(token()) && token().equals(")")) {
      // The first parameter of an .fsm file may have any name.
      return InputKind.MODEL;
    }
    position = afterFirst;
    return switch (first) {
      case "parity", "start" -> InputKind.GAME;
      case "paritysol" -> InputKind.SOLUTION;
      case "des" -> InputKind.MODEL;
      case "pbes", "bes", "block", "min", "max" -> InputKind.EQUATIONS;
      case "mu", "nu" -> afterBinder();
      case "form", "forall", "exists", "true", "false", "val", "[", "!", "(" -> InputKind.FORMULA;
      case "<" -> isMarkup(second) ? InputKind.UNKNOWN : InputKind.FORMULA;
      case "sort", "cons", "map", "var", "eqn", "glob", "act", "proc", "init" -> afterSection();
      default -> isNumber(first) ? afterNumber() : InputKind.UNKNOWN;
    };
  }

  private static boolean isMarkup(String afterBracket) {
    return afterBracket.equals("?") || afterBracket.equals("!") || afterBracket.equals("html");
  }

  /** An equation that lacks its {@code pbes} is no formula. */
  private InputKind afterBinder() {
    return isWord(token()) && token().equals(".") ? InputKind.FORMULA : InputKind.UNKNOWN;
  }

  /** Declarations open formulas, equation systems and specifications alike. */
  private InputKind afterSection() {
    InputKind kind = InputKind.UNKNOWN;
    for (String token = token(); !token.isEmpty(); token = token()) {
      if (token.equals(";")) {
        String keyword = token();
        if (keyword.equals("form") || keyword.equals("pbes")) {
          boolean isName = ":,=".contains(token());
          if (!isName) {
            return keyword.equals("form") ? InputKind.FORMULA : InputKind.EQUATIONS;
          }
        } else if (keyword.equals("proc") || keyword.equals("init")) {
          kind = InputKind.SPECIFICATION;
        }
      }
    }
    return kind;
  }

  /** Without headers, a game's statements have three numbers or more, a solution's two or three. */
  private InputKind afterNumber() {
    int numbers = 1;
    boolean two = false;
    boolean many = false;
    for (String token = token(); isNumber(token) || token.equals(";"); token = token()) {
      numbers = token.equals(";") ? 0 : numbers + 1;
      two |= numbers == 2 && peek().equals(";");
      many |= numbers == 4 && (peek().equals(";") || peek().equals(",") || peek().equals("\""));
    }
    return two == many ? InputKind.UNKNOWN : two ? InputKind.SOLUTION : InputKind.GAME;
  }

  private String peek() {
    int before = position;
    String token = token();
    position = before;
    return token;
  }

  /** Returns the next word, number or other character; at the end, the empty string. */
  private String token() {
    skipBlanksAndComments();
    int start = position;
    while (position < head.length() && isWordPart(head.charAt(position))) {
      position++;
    }
    if (position == start && position < head.length()) {
      position++;
    }
    return head.substring(start, position);
  }

  private void skipBlanksAndComments() {
    while (position < head.length()) {
      char next = head.charAt(position);
      if (next == '%' || head.startsWith("//", position)) {
        while (position < head.length() && "\r\n".indexOf(head.charAt(position)) < 0) {
          position++;
        }
      } else if (head.startsWith("(*", position)) {
        int end = head.indexOf("*)", position + 2);
        position = end < 0 ? head.length() : end + 2;
      } else if (next == ' ' || (next >= '\t' && next <= '\r')) {
        position++;
      } else {
        return;
      }
    }
  }

  private static boolean isWordPart(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || c == '_' || c == '\'');
  }

  private static boolean isNumber(String token) {
    return !token.isEmpty() && token.charAt(0) >= '0' && token.charAt(0) <= '9';
  }

  private static boolean isWord(String token) {
    return !token.isEmpty() && isWordPart(token.charAt(0)) && !isNumber(token);
  }
}
