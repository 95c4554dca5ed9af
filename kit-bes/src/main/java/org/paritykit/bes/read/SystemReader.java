package org.paritykit.bes.read;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.translate.GameToSystem;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Reads a system in any of its formats. */
public final class SystemReader {
  private static final String FORMATS =
      "A system starts with 'pbes' (mCRL2), 'block' (CADP), 'min' or 'max' (CWI), or is a PGSolver game.";

  private SystemReader() {}

  /** Reads a system, and refuses one with data. */
  public static NamedSystem<String> read(Input input, @Nullable String query, Settings settings) {
    try {
      return withQuery(readAny(input, settings), query, input);
    } catch (HasData e) {
      throw e.refusal;
    }
  }

  /**
   * Returns null for a system with data. The initial equation is {@link Symbols#NONE} if the text
   * has no query.
   */
  public static @Nullable NamedSystem<String> readUnlessData(Input input, Settings settings) {
    try {
      return readAny(input, settings);
    } catch (HasData e) {
      return null;
    }
  }

  /** Makes a variable the query. If none is given, the system must have its own. */
  public static NamedSystem<String> withQuery(
      NamedSystem<String> system, @Nullable String query, Input input) {
    if (query == null && system.initial() == Symbols.NONE) {
      throw new InputException(
          Location.of(input.name()),
          "there is no variable X0 in a block B0",
          "That variable is the query: give it an equation, or ask for another with bes --variable.");
    }
    if (query == null) {
      return system;
    }
    int equation = system.variables().equationOf(query);
    if (equation == Symbols.NONE) {
      IntFunction<String> name = system.variables()::get;
      Iterable<String> names =
          () -> IntStream.range(0, system.equations().count).mapToObj(name).iterator();
      throw new InputException(
          Location.of(input.name()),
          "no equation defines the variable " + Characters.quote(query),
          Spelling.hint(query, names) + "--all lists the variables.");
    }
    return system.withInitial(equation);
  }

  private static NamedSystem<String> readAny(Input input, Settings settings) {
    try (Text text =
        Text.open(
            input,
            settings,
            Format.MCRL2_SYSTEM,
            Format.CADP_SYSTEM,
            Format.CWI_SYSTEM,
            Format.GAME)) {
      if (text.format() != Format.GAME) {
        return readText(new Scanner(text));
      }
    }
    return GameToSystem.translate(PgSolver.readGame(input, settings), settings);
  }

  private static NamedSystem<String> readText(Scanner scanner) {
    if (scanner.next() == Cursor.END) {
      throw new InputException(
          Location.of(scanner.text.name()), "the input is empty: it has no equations", FORMATS);
    }
    String firstWord = scanner.acceptWord() ? scanner.word.text() : "";
    if (scanner.text.format() == Format.CADP_SYSTEM) {
      return new CadpReader(scanner).read();
    }
    if (scanner.text.format() == Format.CWI_SYSTEM) {
      return new CwiReader(scanner).read();
    }
    switch (firstWord) {
      case "pbes", "bes" -> {}
      case "sort", "cons", "map", "var", "eqn", "glob" -> {
        return readAfterDeclarations(scanner);
      }
      default -> throw scanner.unexpectedToken("an equation system", FORMATS);
    }
    return readMcrl2(scanner);
  }

  /** What looks like a fault may be a declared constant, which needs no {@code val}. */
  private static NamedSystem<String> readAfterDeclarations(Scanner scanner) {
    Mcrl2Reader.skipDeclarations(scanner);
    try {
      return readMcrl2(scanner);
    } catch (InputException fault) {
      throw scanner.text.size() > scanner.text.settings().limit(Limit.TEXT_SIZE)
          ? fault
          : new HasData(fault);
    }
  }

  private static NamedSystem<String> readMcrl2(Scanner scanner) {
    NamedSystem<String> plain = PlainReader.read(scanner.text, scanner.cursor.offset());
    return plain != null ? plain : new Mcrl2Reader(scanner).read();
  }
}
