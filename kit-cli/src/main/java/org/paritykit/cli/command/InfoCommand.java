package org.paritykit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.bes.EquationSystem;
import org.paritykit.cli.batch.Subject;
import org.paritykit.cli.batch.Task;
import org.paritykit.cli.usage.Syntax;
import org.paritykit.model.format.GameSummary;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.InputKind;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsSummary;

/** {@code paritykit info}. */
final class InfoCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "info",
        "FILE...",
        1,
        Syntax.ANY,
        List.of(
            "Describe models, games, equation systems and formulas.",
            "Gives sizes, labels and deadlocks, priorities, or the alternation depth."),
        Options.after(List.of()),
        List.of("info examples/protocol.aut examples/game.pg"));
  }

  @Override
  public void run(Call call) {
    List<Task> tasks = new ArrayList<>();
    for (String name : call.arguments.operands()) {
      Input input = call.files.input(name);
      tasks.add(
          new Task(Subject.file(name), settings -> describe(input, settings).under(input.name())));
    }
    call.batch.run(tasks);
  }

  private static Facts describe(Input input, Settings settings) {
    return switch (InputKind.of(input)) {
      case MODEL -> describe(Lts.read(input, settings), settings);
      case GAME -> describe(PgSolver.readGame(input, settings), settings);
      case EQUATIONS -> describe(EquationSystem.read(input, settings));
      case FORMULA, UNKNOWN ->
          Facts.ofKind("formula")
              .and("alternationDepth", Formula.read(input, settings).alternationDepth());
      case SPECIFICATION -> {
        Specification.read(input, settings);
        yield Facts.ofKind("specification");
      }
      case SOLUTION ->
          throw new InputException(
              Location.of(input.name()),
              "this is a solution, which means nothing without its game",
              "Try: paritykit verify GAME " + input.name());
    };
  }

  private static Facts describe(Lts model, Settings settings) {
    LtsSummary summary = model.summary(settings);
    return Facts.ofKind("model")
        .and("states", model.declaredStateCount())
        .and("transitions", model.transitionCount())
        .and("initialState", model.id(model.initialState()))
        .and("reachableStates", summary.reachableStateCount())
        .and("deadlocks", summary.deadlockCount())
        .andLabels(summary.labelCounts());
  }

  private static Facts describe(Game game, Settings settings) {
    GameSummary summary = GameSummary.of(game, settings);
    return Facts.ofKind("game")
        .and("nodes", game.nodeCount())
        .and("edges", game.edgeCount())
        .and("initialNode", game.id(game.initialNode()))
        .and("ownedByEven", summary.ownedBy(Player.EVEN))
        .and("ownedByOdd", summary.ownedBy(Player.ODD))
        .and("priorities", summary.distinctPriorities())
        .and("lowestPriority", summary.lowestPriority())
        .and("highestPriority", summary.highestPriority())
        .and("mostSuccessors", summary.mostSuccessors())
        .and("deadEnds", summary.deadEnds());
  }

  private static Facts describe(EquationSystem<String> system) {
    return Facts.ofKind("equations")
        .and("equations", system.equationCount())
        .and("operands", system.operandCount())
        .and("blocks", system.blockCount())
        .and("variable", system.initial());
  }
}
