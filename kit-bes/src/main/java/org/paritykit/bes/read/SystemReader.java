package org.paritykit.bes.read;

import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.translate.GameToSystem;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.InputKind;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.model.text.Cursor;
import org.paritykit.model.text.Text;

/** Tells a system's format by its first word. */
public final class SystemReader {
  private static final String FORMATS =
      "A system starts with 'pbes' (mCRL2), 'block' (CADP), 'min' or 'max' (CWI), or is a PGSolver game.";

  private SystemReader() {}

  public static NamedSystem<String> read(Input input, Settings settings) {
    try (Text text = Text.open(input, settings, InputKind.EQUATIONS, InputKind.GAME)) {
      Scanner scanner = new Scanner(text);
      int first = scanner.next();
      if (first == Cursor.END) {
        throw new InputException(
            Location.of(input.name()), "the input is empty: it has no equations", FORMATS);
      }
      String word = scanner.acceptWord() ? scanner.word.text() : "";
      if (!Cursor.isDigit(first) && !word.equals("parity") && !word.equals("start")) {
        return readEquations(scanner, word);
      }
    }
    return GameToSystem.translate(PgSolver.readGame(input, settings), settings);
  }

  private static NamedSystem<String> readEquations(Scanner scanner, String firstWord) {
    return switch (firstWord) {
      case "pbes", "bes" -> readMcrl2(scanner);
      case "sort", "cons", "map", "var", "eqn", "glob" -> {
        Mcrl2Reader.skipDeclarations(scanner);
        yield readMcrl2(scanner);
      }
      case "block" -> new CadpReader(scanner).read();
      case "min", "max" -> new CwiReader(scanner).read();
      default -> throw scanner.unexpectedToken("an equation system", FORMATS);
    };
  }

  private static NamedSystem<String> readMcrl2(Scanner scanner) {
    NamedSystem<String> plain = PlainReader.read(scanner.text, scanner.cursor.offset());
    return plain != null ? plain : new Mcrl2Reader(scanner).read();
  }
}
