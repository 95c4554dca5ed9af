package org.paritykit.bes.read;

import static org.paritykit.bes.read.Word.keyOf;

import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.run.InputException;

/** Reads mCRL2's text: {@code pbes mu X = Y && (X || true); nu Y = X; init X;}. */
final class Mcrl2Reader extends InfixReader {
  private static final long PBES = keyOf("pbes");
  private static final long MU = keyOf("mu");
  private static final long NU = keyOf("nu");
  private static final long INIT = keyOf("init");
  private static final long TRUE = keyOf("true");
  private static final long FALSE = keyOf("false");
  private static final long VAL = keyOf("val");
  private static final long FORALL = keyOf("forall");
  private static final long EXISTS = keyOf("exists");

  /** Takes over after the word {@code pbes}. */
  Mcrl2Reader(Scanner scanner) {
    super(scanner);
  }

  /** Passes the declarations of data that mCRL2 prints even where no equation uses them. */
  static void skipDeclarations(Scanner scanner) {
    long first = scanner.start;
    while (scanner.next() != Cursor.END) {
      if (!scanner.acceptWord()) {
        scanner.cursor.skip();
      } else if (scanner.word.key == PBES) {
        return;
      }
    }
    throw scanner.text.error(
        first, "no 'pbes' follows these declarations", "Equations start with the word 'pbes'.");
  }

  NamedSystem<String> read() {
    int initial;
    try {
      initial = equationsAndQuery();
    } catch (InputException e) {
      throw definitions.withEarlier(e);
    }
    return definitions.finish(initial);
  }

  private int equationsAndQuery() {
    long keyword = scanner.keyword();
    if (keyword != MU && keyword != NU) {
      throw scanner.unexpectedToken("'mu' or 'nu'", "");
    }
    do {
      keyword = equation(keyword == MU ? Equations.MU : Equations.NU);
    } while (keyword == MU || keyword == NU);
    if (keyword != INIT) {
      throw scanner.unexpectedToken(
          "'mu', 'nu' or 'init'", "A system ends with its query, as in 'init X;'.");
    }
    int initial = variable();
    refuseParameters();
    scanner.expect(';', "';'", "");
    if (scanner.next() != Cursor.END) {
      throw cursor.unexpected("the end of the input", "'init' comes after all equations.");
    }
    return initial;
  }

  /** Returns the word that follows it. */
  private long equation(byte sign) {
    int symbol = variable();
    definitions.begin(symbol, scanner.start);
    long afterName = cursor.offset();
    try {
      refuseParameters();
      scanner.expect('=', "'='", "");
      rightSide();
      scanner.expect(';', "'&&', '||', '=>' or ';'", "");
    } catch (InputException e) {
      definitions.errors.add(e);
      abandon(symbol);
      return skipEquation(afterName);
    }
    definitions.end(sign, symbol);
    return scanner.keyword();
  }

  /** Goes back, since the next keyword may have been taken for an operand, and returns that. */
  private long skipEquation(long from) {
    cursor.select(from, Long.MAX_VALUE);
    while (scanner.next() != Cursor.END) {
      if (!scanner.acceptWord()) {
        cursor.skip();
      } else if (scanner.word.key == MU || scanner.word.key == NU || scanner.word.key == INIT) {
        return scanner.word.key;
      }
    }
    throw definitions.errors.all();
  }

  @Override
  boolean isKeyword() {
    long word = scanner.word.key;
    return word == TRUE
        || word == FALSE
        || word == VAL
        || word == MU
        || word == NU
        || word == INIT
        || word == PBES
        || word == FORALL
        || word == EXISTS;
  }

  @Override
  boolean constant() {
    long word = scanner.word.key;
    if (word == TRUE || word == FALSE) {
      return word == TRUE;
    }
    if (word == FORALL || word == EXISTS) {
      throw hasData(scanner.start, "a quantifier");
    }
    if (word != VAL) {
      throw scanner.unexpectedToken("a variable, a constant or '('", "");
    }
    long start = scanner.start;
    scanner.expect('(', "'('", "");
    long value = scanner.keyword();
    if ((value != TRUE && value != FALSE) || scanner.next() != ')') {
      throw scanner.next() == Cursor.END
          ? cursor.unexpected("'val(true)' or 'val(false)'", "")
          : hasData(start, "a data expression");
    }
    cursor.skip();
    return value == TRUE;
  }

  @Override
  boolean acceptNegation() {
    return cursor.accept('!');
  }

  @Override
  Operator operator() {
    int first = scanner.next();
    if (first == '&' || first == '|') {
      if (cursor.peek(1) != first) {
        return Operator.NONE;
      }
      cursor.position += 2;
      return first == '&' ? Operator.AND : Operator.OR;
    }
    if (first == ';') {
      return Operator.NONE;
    }
    refuseParameters();
    return cursor.accept("=>") ? Operator.IMPLIES : Operator.NONE;
  }

  private void refuseParameters() {
    if (scanner.next() == '(') {
      throw hasData(cursor.offset(), "a list of parameters");
    }
  }

  private HasData hasData(long offset, String what) {
    return new HasData(
        scanner.text.error(
            offset,
            "this is " + what + ", but a boolean equation system has no data",
            "Read it as a ParameterisedSystem."));
  }
}
