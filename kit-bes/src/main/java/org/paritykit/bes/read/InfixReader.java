package org.paritykit.bes.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.bes.build.RightSide;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.model.io.text.Cursor;

/**
 * What the formats with identifiers and brackets share. Open brackets are kept on a stack of its
 * own, so their depth is bounded by memory alone.
 */
abstract class InfixReader {
  /** What can follow an operand, tightest first. */
  enum Operator {
    AND,
    OR,
    IMPLIES,
    NONE
  }

  final Scanner scanner;
  final Cursor cursor;
  final EquationCollector definitions;
  private final IdentifierTable names = new IdentifierTable();
  private final RightSide side;

  /** The five counts below as they stood outside each open bracket that is not bare. */
  private final IntArrayList outside = new IntArrayList();

  /** Open brackets with nothing before them. They take no memory, however many there are. */
  private int bareBrackets;

  private int negations;
  private int conjuncts;
  private int disjuncts;
  private int premises;

  InfixReader(Scanner scanner) {
    this.scanner = scanner;
    cursor = scanner.cursor;
    definitions = new EquationCollector(scanner.text, names);
    side = definitions.side;
  }

  /** Tells whether the last word cannot name a variable. */
  abstract boolean isKeyword();

  /** Reads the operand that the last word, a keyword, starts, and returns its value. */
  abstract boolean constant();

  /** Passes a negation sign if one comes next and the format has them. */
  abstract boolean acceptNegation();

  /** Passes an operator if one comes next. */
  abstract Operator operator();

  /** Reads the variable on the left of an equation or in a query, and returns its symbol. */
  final int variable() {
    int symbol = scanner.acceptWord() ? symbolOfWord() : Symbols.NONE;
    if (symbol == Symbols.NONE) {
      throw scanner.unexpectedToken("the name of a variable", "");
    }
    return symbol;
  }

  private int symbolOfWord() {
    int symbol = names.symbolOf(scanner.word);
    if (symbol != Symbols.NONE || isKeyword()) {
      return symbol;
    }
    definitions.introduce(scanner.start);
    return names.add(scanner.word);
  }

  /** Reads a right side, up to the first token that cannot go on with it. */
  final void rightSide() {
    do {
      operand();
    } while (continuesAfterOperand());
  }

  /** Forgets the right side of an equation that has a syntax error. */
  final void abandon(int symbol) {
    outside.clear();
    bareBrackets = 0;
    negations = 0;
    conjuncts = 0;
    disjuncts = 0;
    premises = 0;
    definitions.abandon(symbol);
  }

  private void operand() {
    while (!scanner.acceptWord()) {
      if (cursor.accept('(')) {
        openBracket();
      } else if (acceptNegation()) {
        negations ^= 1;
      } else {
        throw cursor.unexpected("a variable, a constant or '('", "");
      }
    }
    long start = scanner.start;
    int symbol = symbolOfWord();
    if (symbol == Symbols.NONE) {
      definitions.constant(constant(), start);
    } else {
      definitions.use(symbol, start);
    }
  }

  private boolean continuesAfterOperand() {
    while (true) {
      if (negations == 1) {
        side.not();
        negations = 0;
      }
      Operator operator = operator();
      joinTighterThan(operator);
      if (operator != Operator.NONE) {
        return true;
      }
      if (bareBrackets == 0 && outside.isEmpty()) {
        return false;
      }
      closeBracket();
    }
  }

  private void joinTighterThan(Operator operator) {
    conjuncts++;
    if (operator == Operator.AND) {
      return;
    }
    side.join(Equations.AND, conjuncts);
    conjuncts = 0;
    disjuncts++;
    if (operator == Operator.OR) {
      return;
    }
    side.join(Equations.OR, disjuncts);
    disjuncts = 0;
    if (operator == Operator.IMPLIES) {
      side.not();
      premises++;
    } else {
      side.join(Equations.OR, premises + 1);
      premises = 0;
    }
  }

  private void openBracket() {
    if ((negations | conjuncts | disjuncts | premises) == 0 && bareBrackets < Integer.MAX_VALUE) {
      bareBrackets++;
      return;
    }
    outside.push(bareBrackets);
    outside.push(negations);
    outside.push(conjuncts);
    outside.push(disjuncts);
    outside.push(premises);
    bareBrackets = 0;
    negations = 0;
    conjuncts = 0;
    disjuncts = 0;
    premises = 0;
  }

  private void closeBracket() {
    scanner.expect(')', "an operator or ')'", "A bracket is still open here.");
    if (bareBrackets > 0) {
      bareBrackets--;
      return;
    }
    premises = outside.popInt();
    disjuncts = outside.popInt();
    conjuncts = outside.popInt();
    negations = outside.popInt();
    bareBrackets = outside.popInt();
  }
}
