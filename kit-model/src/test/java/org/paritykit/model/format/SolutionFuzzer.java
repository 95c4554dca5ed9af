package org.paritykit.model.format;

import java.io.ByteArrayInputStream;
import java.util.BitSet;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.testing.FuzzedInputs;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

/** Any bytes give a refusal, or a claim that the verifier accepts only with the true winners. */
public final class SolutionFuzzer extends FuzzedInputs {
  private static final Game GAME = Texts.game("0 2 0 1,7; 1 1 1 0,1; 2 3 1 ; 7 4 1 7,0,2;");
  private static final BitSet WON_BY_EVEN = new TextbookSolver().solve(GAME).region(Player.EVEN);

  SolutionFuzzer() {
    super(SolutionFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    Input input = Input.of("fuzz", new ByteArrayInputStream(data));
    try {
      PgSolver.readParameters(input, GAME);
      Solution claim = PgSolver.readSolution(input, GAME);
      if (Verifier.verify(claim).isValid() && !claim.region(Player.EVEN).equals(WON_BY_EVEN)) {
        throw new AssertionError("accepted " + Texts.of(claim));
      }
    } catch (InputException refusal) {
      // A fair answer to most inputs.
    }
  }
}
