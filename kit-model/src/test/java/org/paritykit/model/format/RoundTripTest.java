package org.paritykit.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

class RoundTripTest {
  private static final Solver SOLVER = new TextbookSolver();

  /** What the strictest readers take: a header, no comments, and a successor for every node. */
  private static final String STRICT =
      "parity \\d+;\n(start \\d+;\n)?(\\d+ \\d+ [01] \\d+(,\\d+)*( \"[^\"\n]*\")?;\n)+";

  @Test
  void aWrittenSolutionSolvesTheWrittenGame() {
    for (int seed = 0; seed < 400; seed++) {
      Game game = RandomGames.of(seed, 20);
      Solution solution = SOLVER.solve(game);
      String text = Texts.of(game);
      Game again = Texts.game(text);
      Solution solutionAgain = PgSolver.readSolution(Input.ofText("in", Texts.of(solution)), again);

      assertThat(text).as("seed %s", seed).matches(STRICT).isEqualTo(Texts.of(again));
      assertThat(Texts.of(solutionAgain)).as("seed %s", seed).isEqualTo(Texts.of(solution));
      assertThat(Verifier.verify(solutionAgain).isValid()).as("seed %s", seed).isTrue();
    }
  }

  @Test
  void idsAndPrioritiesOfAnySizeAndOrderKeepTheirMeaning() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Game game = Texts.game(Texts.of(RandomGames.of(seed, 20)));
      long step = 1 + (random.nextLong() >>> random.nextInt(6, 64));
      long scale = 1 + 2 * (random.nextLong() >>> random.nextInt(8, 64));
      List<String> lines = statements(game, step, priority -> priority * scale);
      String sorted = String.join("", lines);
      Collections.shuffle(lines, new Random(seed));

      Game again = Texts.game("start 0;" + String.join("", lines));

      assertThat(Texts.of(again)).as("seed %s", seed).endsWith(";\n" + sorted);
      assertSameWinners(again, game, seed);
      assertSameWinners(Texts.game(Texts.of(PgSolver.renumber(again))), game, seed);
    }
  }

  @Test
  void aMinParityGameIsItsMirrorImage() {
    for (int seed = 0; seed < 300; seed++) {
      Game game = Texts.game(Texts.of(RandomGames.of(seed, 20)));
      long top = new long[] {40, 1L << 31, 1L << 40, -2}[seed % 4];
      String text = String.join("", statements(game, 1, priority -> top - priority));

      Game again = PgSolver.readMinParityGame(Input.ofText("in", text));

      assertSameWinners(again, game, seed);
      assertSameWinners(Texts.game(Texts.of(again)), game, seed);
    }
  }

  private static void assertSameWinners(Game actual, Game expected, int seed) {
    assertThat(SOLVER.solve(actual).region(Player.EVEN))
        .as("seed %s", seed)
        .isEqualTo(SOLVER.solve(expected).region(Player.EVEN));
  }

  private static List<String> statements(Game game, long idStep, LongUnaryOperator priorities) {
    List<String> lines = new ArrayList<>();
    for (int node = 0; node < game.nodeCount(); node++) {
      List<String> successors = new ArrayList<>();
      for (int index = 0; index < game.successorCount(node); index++) {
        successors.add(Long.toString(game.successor(node, index) * idStep));
      }
      lines.add(
          "%d %s %d %s%s;\n"
              .formatted(
                  node * idStep,
                  Long.toUnsignedString(priorities.applyAsLong(game.priority(node))),
                  game.owner(node).parity(),
                  String.join(",", successors),
                  node % 3 == 0 ? " \"n" + node + "\"" : ""));
    }
    return lines;
  }

  @Test
  void theHighestPriorityOf64BitsIsWrittenBack() {
    String text = "parity 1;\n0 18446744073709551615 0 1;\n1 9223372036854775806 0 0;\n";
    assertThat(Texts.of(Texts.game(text))).isEqualTo(text);
    assertThat(SOLVER.solve(Texts.game(text)).initialWinner()).isEqualTo(Player.ODD);
  }

  @Test
  void namesThatTheFormatCannotHoldAreMadePlain() {
    GameBuilder game = Game.builder();
    game.addNode(Player.EVEN, 2, "say \"hi\";\n1 1 1 1;");
    assertThat(Texts.of(game.build())).isEqualTo("parity 0;\n0 1 0 0 \"say 'hi'; 1 1 1 1;\";\n");
  }

  @Test
  void renumberingKeepsOldIdsAsNames() {
    assertThat(Texts.of(PgSolver.renumber(Texts.game("8 1 0 3; 3 2 1 8 \"a\";"))))
        .isEqualTo("parity 1;\nstart 1;\n0 2 1 1 \"a\";\n1 1 0 0 \"8\";\n");
  }

  @Test
  void theCorpusGamesHaveTheirRecordedSizes() {
    for (Map<String, String> row : Corpus.rows("games/expected.tsv")) {
      Game game = PgSolver.readGame(Corpus.path("games/" + row.get("file")));
      assertThat(game.nodeCount() + " " + edgesAsOinkCounts(game))
          .as(row.get("file"))
          .isEqualTo(row.get("nodes") + " " + row.get("edges"));
    }
  }

  /** Oink drops a self-loop that its owner would lose, unless the node has no other edge. */
  private static int edgesAsOinkCounts(Game game) {
    int edges = 0;
    for (int node = 0; node < game.nodeCount(); node++) {
      boolean losesLoop = game.owner(node) != Player.of(game.priority(node));
      int kept = 0;
      for (int index = 0; index < game.successorCount(node); index++) {
        kept += losesLoop && game.successor(node, index) == node ? 0 : 1;
      }
      edges += Math.max(1, kept);
    }
    return edges;
  }
}
