package org.paritykit.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.paritykit.cli.batch.Answer;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.terminal.Channel;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Settings;

/** {@code paritykit solve}. */
final class SolveCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "solve",
        "GAME...",
        1,
        Syntax.ANY,
        List.of("Solve parity games.", "A game is in PGSolver format; its owner 0 is Even."),
        Solving.optionsAfter(GameReading.MIN_PARITY, GameReading.PARAMETERS),
        List.of(
            "solve examples/game.pg --solution game.sol",
            "solve examples/game.pg --algorithm zielonka --verify --json"));
  }

  @Override
  public void run(Call call) {
    List<String> names = call.arguments.operands();
    List<Input> inputs = call.files.inputs(names);
    GameReading reading = new GameReading(call);
    Solving solving = new Solving(call, names.size());
    List<Task> tasks = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      Job job = new Job(index, inputs.get(index), reading, solving);
      tasks.add(new Task(Subject.file(names.get(index)), job));
    }
    call.batch.run(tasks);
    solving.reports.write();
  }

  private record Job(int index, Input input, GameReading reading, Solving solving)
      implements Function<Settings, Answer> {
    @Override
    public Answer apply(Settings settings) {
      Stopwatch watch = new Stopwatch();
      Game given = reading.read(input, settings);
      Optional<ParametrizedGame> parametrized = reading.parametrize(given, settings);
      Game game = parametrized.isPresent() ? parametrized.get().reduce() : given;
      long read = watch.lap();
      Solution solution = solving.solver.solve(game, settings);
      long solve = watch.lap();
      solving.verify(solution, settings);
      solving.write(solution, settings);
      if (solving.reports.areWanted()) {
        solving.reports.add(
            index,
            Report.canReplay(game)
                ? Report.of(input.name(), solving.solver.replay(game))
                : Report.of(input.name(), solution));
      }
      return new Summary(this, given.edgeCount(), solution, read, solve);
    }
  }

  private record Summary(Job job, int edges, Solution solution, long read, long solve)
      implements Answer {
    @Override
    public void print(Channel out) {
      Game game = solution.game();
      int even = solution.wonBy(Player.EVEN);
      out.append(job.input.name() + ": Even wins " + even + " of " + game.nodeCount() + " nodes");
      out.append(", Odd wins " + (game.nodeCount() - even));
      out.append("; the initial node " + game.id(game.initialNode()) + " is won by ");
      out.line(solution.initialWinner() == Player.EVEN ? "Even" : "Odd");
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
      int even = solution.wonBy(Player.EVEN);
      json.writeNumberField("nodes", solution.game().nodeCount());
      json.writeNumberField("edges", edges);
      json.writeNumberField("wonByEven", even);
      json.writeNumberField("wonByOdd", solution.game().nodeCount() - even);
      json.writeStringField(
          "initialWinner", solution.initialWinner() == Player.EVEN ? "even" : "odd");
      job.solving.writeFields(json, read, solve);
    }
  }
}
