package org.paritykit.mucalc.parse;

import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Tokens;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;

/** Lets the parser of a formula go on after the bracket in which it has met a syntax error. */
final class BracketRecovery {
  private final Tokens tokens;
  private final Errors errors;
  private @Nullable Boolean isBalanced;

  BracketRecovery(Tokens tokens, Errors errors) {
    this.tokens = tokens;
    this.errors = errors;
  }

  /**
   * Notes an error, and moves past the bracket that closes the one at an offset. If it is not sure
   * which that is, it throws the error again.
   *
   * @param depth that of the tokens at the opening bracket
   */
  void skip(int opened, int depth, InputException error) {
    errors.add(error);
    if (isBalanced == null) {
      tokens.restartAt(0, depth);
      isBalanced = restIsBalanced();
    }
    tokens.restartAt(opened, depth);
    if (!isBalanced || !(tokens.at("<") ? skipAngles() : skipPair())) {
      throw error;
    }
  }

  private boolean restIsBalanced() {
    while (tokens.kind() != Tokens.Kind.END) {
      if (!skipOne()) {
        return false;
      }
    }
    return true;
  }

  private boolean skipAngles() {
    tokens.next();
    while (!tokens.accept(">")) {
      if (tokens.kind() == Tokens.Kind.END || tokens.at("<") || tokens.at("[") || !skipOne()) {
        return false;
      }
    }
    return true;
  }

  private boolean skipOne() {
    int change = change();
    if (change == 0) {
      tokens.next();
    }
    return change == 0 || skipPair();
  }

  private boolean skipPair() {
    if (change() <= 0) {
      return false;
    }
    int open = 0;
    do {
      open += change();
      tokens.next();
    } while (open > 0 && tokens.kind() != Tokens.Kind.END);
    return open == 0;
  }

  private int change() {
    return switch (tokens.token()) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}
