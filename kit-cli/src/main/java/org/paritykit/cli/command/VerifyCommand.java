package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.ExitCode;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.terminal.Style;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verification;
import org.paritykit.model.verify.Verifier;

/** {@code paritykit verify}. */
final class VerifyCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "verify",
        "GAME SOLUTION",
        2,
        2,
        List.of(
            "Check anyone's solution of a parity game.",
            "Prints 'valid', or the node and the reason and exits with 1."),
        Options.after(List.of(GameReading.MIN_PARITY, GameReading.PARAMETERS)),
        List.of("verify examples/game.pg examples/game.sol"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    List<Input> inputs = call.files.inputs(names);
    GameReading reading = new GameReading(call);
    Subject subject =
        new Subject(names.get(1), List.of("file", names.get(0), "solution", names.get(1)));
    call.batch.run(List.of(new Task(subject, settings -> verify(reading, inputs, settings))));
  }

  private static Answer verify(GameReading reading, List<Input> inputs, Settings settings) {
    Game game = reading.read(inputs.get(0), settings);
    Solution solution = PgSolver.readSolution(inputs.get(1), game, settings);
    Optional<ParametrizedGame> parametrized = reading.parametrize(game, settings);
    return new Verified(
        game,
        parametrized.isPresent()
            ? Verifier.verify(parametrized.get(), solution, settings)
            : Verifier.verify(solution, settings));
  }

  private record Verified(Game game, Verification found) implements Answer {
    @Override
    public void print(Channel out) {
      out.append(found.isValid() ? Style.GOOD : Style.BAD, found.toString());
      out.line("");
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      json.writeBooleanField("valid", found.isValid());
      if (found instanceof Verification.Invalid fault) {
        json.writeNumberField("node", game.id(fault.node()));
        json.writeStringField(
            "reason", fault.reason().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.writeStringField("message", fault.message());
      }
    }

    @Override
    public ExitCode exitCode() {
      return found.isValid() ? ExitCode.ANSWERED : ExitCode.UNEXPECTED;
    }
  }
}
