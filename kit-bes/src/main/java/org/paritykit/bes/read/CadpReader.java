package org.paritykit.bes.read;

import static org.paritykit.bes.read.Word.keyOf;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.paritykit.bes.rows.CadpName;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.rows.SystemComponents;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * Reads CADP's blocks: {@code block nu B0 is X0 = X0 and X2_1 end block}. Their order means
 * nothing, so a cycle through both signs, whose value would depend on an order, is refused.
 */
final class CadpReader {
  private static final long BLOCK = keyOf("block");
  private static final long MU = keyOf("mu");
  private static final long NU = keyOf("nu");
  private static final long UNIQUE = keyOf("unique");
  private static final long MODE = keyOf("mode");
  private static final long IS = keyOf("is");
  private static final long END = keyOf("end");
  private static final long AND = keyOf("and");
  private static final long OR = keyOf("or");
  private static final long TRUE = keyOf("true");
  private static final long FALSE = keyOf("false");

  private static final String NAME_ADVICE =
      "Variables are called X2, or X2_1 for that of block B1; numbers go up to 2147483647.";

  private final Scanner scanner;
  private final Word word;
  private final Numbered symbols = new Numbered();
  private final EquationCollector definitions;
  private final IntSet blocks = new IntOpenHashSet();
  private int block;
  private boolean hasEquations;

  /** Takes over after the first {@code block}. */
  CadpReader(Scanner scanner) {
    this.scanner = scanner;
    word = scanner.word;
    definitions = new EquationCollector(scanner.text, symbols);
  }

  NamedSystem<String> read() {
    try {
      block();
      while (scanner.next() != Cursor.END) {
        expect(BLOCK, "'block'");
        block();
      }
    } catch (InputException e) {
      throw definitions.withEarlier(e);
    }
    if (!hasEquations) {
      throw new InputException(
          Location.of(scanner.text.name()), "no block has an equation", "Give X0 of B0 one.");
    }
    int query = symbols.find("X0");
    NamedSystem<String> system =
        query == Symbols.NONE
            ? definitions.finish(0).withInitial(Symbols.NONE)
            : definitions.finish(query);
    if (system.equations().blockCount() > 1) {
      refuseAlternation(system);
    }
    return system;
  }

  private void block() {
    long sign = scanner.keyword();
    if (sign != MU && sign != NU) {
      throw scanner.unexpectedToken("'mu' or 'nu'", "");
    }
    blockName();
    skipHints();
    for (long keyword = scanner.keyword(); keyword != END; ) {
      keyword = equation(sign == MU ? Equations.MU : Equations.NU);
    }
    expect(BLOCK, "'block' after 'end'");
  }

  private void blockName() {
    block =
        scanner.acceptWord() && word.bytes[word.from] == 'B'
            ? CadpName.number(word.bytes, word.from + 1, word.from + word.length)
            : CadpName.INVALID;
    if (block == CadpName.INVALID) {
      throw scanner.unexpectedToken("the name of a block, such as B0", "");
    }
    if (!blocks.add(block)) {
      throw scanner.text.error(
          scanner.start,
          "there is a block B" + block + " already",
          "Join the two, or renumber one.");
    }
  }

  private void skipHints() {
    for (long keyword = scanner.keyword(); keyword != IS; keyword = scanner.keyword()) {
      if (keyword == MODE) {
        scanner.next();
        scanner.cursor.number("the number of a mode");
      } else if (keyword != UNIQUE) {
        throw scanner.unexpectedToken("'unique', 'mode' or 'is'", "");
      }
    }
  }

  /** Starts at the last word, and returns the one that follows the equation. */
  private long equation(byte sign) {
    int symbol = variable("a variable or 'end block'");
    if (CadpName.block(symbols.table.keyOf(symbol)) != block) {
      throw scanner.text.error(
          scanner.start,
          "block B" + block + " cannot define a variable of another block",
          "Move the equation to that block.");
    }
    definitions.begin(symbol, scanner.start);
    scanner.expect('=', "'='", "");
    operand();
    int operands = 1;
    long operator = scanner.keyword();
    long next = operator;
    for (; next == AND || next == OR; next = scanner.keyword(), operands++) {
      if (next != operator) {
        throw scanner.text.error(
            scanner.start,
            "a right side cannot have both 'and' and 'or'",
            "Give one part an equation of its own.");
      }
      operand();
    }
    definitions.side.join(operator == AND ? Equations.AND : Equations.OR, operands);
    definitions.end(sign, symbol);
    hasEquations = true;
    return next;
  }

  private void operand() {
    long keyword = scanner.keyword();
    if (keyword == TRUE || keyword == FALSE) {
      definitions.constant(keyword == TRUE, scanner.start);
    } else {
      definitions.use(variable("a variable, 'true' or 'false'"), scanner.start);
    }
  }

  /** Returns the symbol of what stands where a word was last looked for. */
  private int variable(String expected) {
    long name = CadpName.parse(word.bytes, word.from, word.from + word.length, block);
    if (name == CadpName.INVALID) {
      throw scanner.unexpectedToken(expected, word.length == 0 ? "" : NAME_ADVICE);
    }
    int symbol = symbols.table.find(name);
    if (symbol == Symbols.NONE) {
      symbol = symbols.table.add(name);
      definitions.introduce(scanner.start);
    }
    return symbol;
  }

  private void expect(long keyword, String expected) {
    if (scanner.keyword() != keyword) {
      throw scanner.unexpectedToken(expected, "");
    }
  }

  private void refuseAlternation(NamedSystem<String> system) {
    SystemComponents.Alternation cycle =
        new SystemComponents(system.equations(), scanner.text.settings())
            .alternation()
            .orElse(null);
    if (cycle != null) {
      int mu = symbols.find(system.variables().get(cycle.mu()));
      int nu = symbols.find(system.variables().get(cycle.nu()));
      throw scanner.text.error(
          definitions.placeOf(mu),
          definitions.quote(mu)
              + " and "
              + definitions.quote(nu)
              + " lie on a cycle through a mu block and a nu block, which has no meaning in CADP",
          "For alternation use mCRL2's format, in which the first equation is outermost.");
    }
  }

  private static final class Numbered implements Symbols<String> {
    final SymbolTable table = new SymbolTable();

    @Override
    public String get(int symbol) {
      return CadpName.text(table.keyOf(symbol), 0);
    }

    @Override
    public int find(Object variable) {
      return variable instanceof String name ? table.find(CadpName.parse(name)) : NONE;
    }
  }
}
