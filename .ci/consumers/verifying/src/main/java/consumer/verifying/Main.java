package consumer.verifying;

import java.nio.file.Files;
import java.nio.file.Path;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.verify.Verifier;

public final class Main {
  public static void main(String[] arguments) throws Exception {
    Game game = PgSolver.readGame(Input.ofText("game", "0 2 0 0,1; 1 1 1 1;"));
    // Compression needs libraries that only the kit's own module asks for.
    for (String extension : new String[] {".pg.xz", ".pg.bz2"}) {
      Path file = Files.createTempFile("game", extension);
      PgSolver.write(game, file);
      game = PgSolver.readGame(file);
      Files.delete(file);
    }
    Input claim = Input.ofText("claim", "paritysol 1; 0 0 0; 1 1 1;");
    System.out.println(Verifier.verify(PgSolver.readSolution(claim, game)));
  }
}
