package org.paritykit.bes.read;

import static org.paritykit.bes.read.Word.keyOf;

import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.run.InputException;

/** Reads CWI's lines, such as {@code min X1=(X2&(X1|T))}. The first is outermost and the query. */
final class CwiReader extends InfixReader {
  private static final long MIN = keyOf("min");
  private static final long MAX = keyOf("max");
  private static final long TRUE = keyOf("T");
  private static final long FALSE = keyOf("F");

  /** Takes over after the first {@code min} or {@code max}. */
  CwiReader(Scanner scanner) {
    super(scanner);
  }

  NamedSystem<String> read() {
    int initial;
    try {
      initial = equation(scanner.word.key);
      while (scanner.next() != Cursor.END) {
        equation(scanner.keyword());
      }
    } catch (InputException e) {
      throw definitions.withEarlier(e);
    }
    return definitions.finish(initial);
  }

  private int equation(long keyword) {
    if (keyword != MIN && keyword != MAX) {
      throw scanner.unexpectedToken("'&', '|', 'min' or 'max'", "");
    }
    int symbol = variable();
    definitions.begin(symbol, scanner.start);
    scanner.expect('=', "'='", "");
    rightSide();
    definitions.end(keyword == MIN ? Equations.MU : Equations.NU, symbol);
    return symbol;
  }

  @Override
  boolean isKeyword() {
    long word = scanner.word.key;
    return word == TRUE || word == FALSE || word == MIN || word == MAX;
  }

  @Override
  boolean constant() {
    if (scanner.word.key != TRUE && scanner.word.key != FALSE) {
      throw scanner.unexpectedToken("a variable, 'T', 'F' or '('", "");
    }
    return scanner.word.key == TRUE;
  }

  @Override
  boolean acceptNegation() {
    return false;
  }

  @Override
  Operator operator() {
    int next = scanner.next();
    if (next != '&' && next != '|') {
      return Operator.NONE;
    }
    cursor.skip();
    return next == '&' ? Operator.AND : Operator.OR;
  }
}
