package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.paritykit.bes.EquationFormat;
import org.paritykit.bes.EquationSystem;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Option;
import org.paritykit.model.format.Graphviz;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.generate.GeneratedGame;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsFormat;

/** The file that {@code convert} or {@code generate} makes, and its format. */
final class Target {
  static final Option FORMAT =
      Option.valued(
              "--to", "FORMAT", "The format to write, if the output's extension does not say.")
          .among(List.of("aut", "fsm", "pg", "txt", "bes", "cwi", "dot", "json"));

  private final Output output;

  /** The libraries tell formats by extension, so {@code --to} becomes one. */
  private final Output format;

  Target(Call call, String name) {
    output = call.files.output(name, "");
    format =
        call.arguments.has(FORMAT)
            ? Output.to(
                output.name() + " as ." + call.arguments.all(FORMAT).get(0),
                OutputStream.nullOutputStream())
            : output;
  }

  Answer write(Lts model, Settings settings) {
    model.write(output, LtsFormat.of(format), settings);
    return written("model");
  }

  Answer write(EquationSystem<String> system, Settings settings) {
    system.write(output, EquationFormat.of(format), settings);
    return written("equations");
  }

  Answer write(Game game, Settings settings) {
    if (isPgSolver()) {
      PgSolver.write(game, output, settings);
    } else if (isDot(format)) {
      Graphviz.write(game, output, settings);
    } else {
      EquationSystem.of(game).write(output, EquationFormat.of(format), settings);
    }
    return written("game");
  }

  /** Writes a game without holding it, where the format allows. */
  Answer write(GeneratedGame game, Settings settings) {
    if (!isPgSolver()) {
      return write(game.build(settings), settings);
    }
    game.write(output, settings);
    return written("game");
  }

  static boolean isDot(Output output) {
    return List.of("dot", "gv").contains(output.extension());
  }

  private boolean isPgSolver() {
    return List.of("", "pg", "gm").contains(format.extension());
  }

  private Answer written(String kind) {
    return new Written(output.name(), kind);
  }

  private record Written(String name, String kind) implements Answer {
    @Override
    public void print(Channel out) {
      // The file is the answer.
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeStringField("output", name);
      json.writeStringField("kind", kind);
    }
  }
}
