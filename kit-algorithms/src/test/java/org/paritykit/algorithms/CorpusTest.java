package org.paritykit.algorithms;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.verify.Verifier;

/** The regions that Oink gives. */
class CorpusTest {

  private static void assertSolves(String folder, int count, List<JustifyingSolver> solvers) {
    List<Map<String, String>> rows =
        Corpus.rows("games/expected.tsv").stream()
            .filter(row -> row.get("file").startsWith(folder))
            .toList();
    assertThat(rows).hasSizeGreaterThanOrEqualTo(count);
    for (Map<String, String> row : rows) {
      Game game = PgSolver.readGame(Corpus.path("games/" + row.get("file")));
      for (JustifyingSolver solver : solvers) {
        Solution solution = solver.solve(game);
        String subject = solver + " on " + row.get("file");
        assertThat(digest(solution)).as(subject).startsWith(row.get("winners_sha256_prefix"));
        assertThat(Verifier.verify(solution).isValid()).as(subject).isTrue();
      }
    }
  }

  private static String digest(Solution solution) {
    StringBuilder winners = new StringBuilder();
    for (int node = 0; node < solution.game().nodeCount(); node++) {
      winners.append(solution.winner(node).parity());
    }
    return Hashing.sha256().hashString(winners, US_ASCII).toString();
  }

  @Test
  void everyAlgorithmSolvesTheSmallGamesUnderAudit() {
    assertSolves(
        "small/", 224, Solvers.names().stream().map(n -> Solvers.named(n).withAudit()).toList());
  }

  @Test
  void theTunedAlgorithmsSolveTheSynthesisGames() {
    List<JustifyingSolver> tuned =
        Solvers.names().stream()
            .filter(name -> !name.equals("greedy") && !name.equals("random"))
            .map(Solvers::named)
            .toList();
    assertSolves("synthesis/", 190, tuned);
  }

  @Test
  void autoAndStrategyImprovementSolveTheHardGames() {
    assertSolves("hard/", 12, List.of(Solvers.auto(), Solvers.named("strategy-improvement")));
  }
}
