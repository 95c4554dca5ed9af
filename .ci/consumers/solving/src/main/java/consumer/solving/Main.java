package consumer.solving;

import org.paritykit.algorithms.Solvers;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;

public final class Main {
  public static void main(String[] arguments) {
    Game game = PgSolver.readGame(Input.ofText("game", "0 2 1 0,1; 1 1 0 1;"));
    System.out.println(Solvers.auto().solve(game).initialWinner());
  }
}
