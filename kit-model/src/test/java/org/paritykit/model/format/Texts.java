package org.paritykit.model.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/** Games and solutions from and to strings. */
final class Texts {
  private Texts() {}

  static Game game(String text) {
    return PgSolver.readGame(Input.ofText("in", text));
  }

  static String of(Game game) {
    return written(output -> PgSolver.write(game, output));
  }

  static String of(Solution solution) {
    return written(output -> PgSolver.write(solution, output));
  }

  static String written(Consumer<Output> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.accept(Output.to("out", bytes));
    return bytes.toString(UTF_8);
  }

  /** Returns the warnings and the game as it is written, or else the refusal. */
  static String outcome(byte[] bytes, int chunkSize, Settings settings) {
    Input input = Text.inChunksOf(chunkSize, Input.of("in", new ByteArrayInputStream(bytes)));
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      return of(PgSolver.readGame(input, settings.withWarnings(warnings::add))) + warnings;
    } catch (InputException e) {
      return e.diagnostic().toString();
    } catch (LimitException e) {
      return e.getMessage();
    }
  }
}
