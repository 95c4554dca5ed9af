package org.paritykit.model.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.testing.TextbookSolver;

class GameFamiliesTest {
  private static String text(Consumer<Output> writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.accept(Output.to("out", bytes));
    return bytes.toString(UTF_8);
  }

  private static int[] successors(Game game, int node) {
    return IntStream.range(0, game.successorCount(node))
        .map(i -> game.successor(node, i))
        .toArray();
  }

  @Test
  void writesTheGameThatItBuilds() {
    for (GeneratedGame game :
        List.of(GameFamilies.random(50, 9, 1, 50, 3), GameFamilies.twoCounters(4))) {
      assertThat(text(game::write)).isEqualTo(text(output -> PgSolver.write(game.build(), output)));
    }
  }

  @Test
  void aSeedDecidesTheGame() {
    assertThat(text(GameFamilies.random(3, 10, 1, 3, 0)::write))
        .isEqualTo("parity 2;\n0 3 0 0,1,2;\n1 2 0 1,0;\n2 5 0 1,2;\n")
        .isNotEqualTo(text(GameFamilies.random(3, 10, 1, 3, 1)::write));
  }

  @Test
  void randomGamesAreUniformWithinTheirBounds() {
    int[] degrees = new int[11];
    int[] priorities = new int[4];
    int[] owners = new int[2];
    int[] targets = new int[10];
    for (int seed = 0; seed < 1000; seed++) {
      Game game = GameFamilies.random(10, 4, 6, 10, seed).build();
      for (int node = 0; node < 10; node++) {
        degrees[(int) Arrays.stream(successors(game, node)).distinct().count()]++;
        priorities[game.priority(node)]++;
        owners[game.owner(node).parity()]++;
        Arrays.stream(successors(game, node)).forEach(target -> targets[target]++);
      }
    }
    assertAllNear(Arrays.copyOfRange(degrees, 6, 11), 2000);
    assertAllNear(priorities, 2500);
    assertAllNear(owners, 5000);
    assertAllNear(targets, 8000);
  }

  private static void assertAllNear(int[] counts, int expected) {
    assertThat(Arrays.stream(counts)).allMatch(count -> Math.abs(count - expected) < 200);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void eachPlayerWinsItsOwnCounter(int bits) {
    GeneratedGame generated = GameFamilies.twoCounters(bits);
    Game game = generated.build();
    assertThat(game.nodeCount()).isEqualTo(3 * bits * bits + 5 * bits);
    assertThat(new TextbookSolver().solve(game).wonBy(Player.EVEN)).isEqualTo(game.nodeCount() / 2);
    Settings tight = Settings.defaults().withLimit(Limit.EDGES, game.edgeCount() - 1);
    assertThatThrownBy(() -> generated.build(tight))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(" " + game.edgeCount() + " edges");
  }

  @Test
  void twoCountersLookLikeTheAuthorsOwn() {
    Game original = PgSolver.readGame(Corpus.path("games/hard/two-counters-10.pg"));
    assertThat(neighbourhoods(GameFamilies.twoCounters(10).build()))
        .isEqualTo(neighbourhoods(original));
  }

  /** Describes each node by the owners and priorities within a few steps, whatever its number. */
  private static List<Integer> neighbourhoods(Game game) {
    int[] colours = new int[game.nodeCount()];
    for (int round = 0; round < 8; round++) {
      int[] before = colours.clone();
      for (int node = 0; node < colours.length; node++) {
        int[] next = Arrays.stream(successors(game, node)).map(to -> before[to]).sorted().toArray();
        colours[node] =
            Arrays.hashCode(
                new int[] {game.priority(node), game.owner(node).parity(), Arrays.hashCode(next)});
      }
    }
    return Arrays.stream(colours).sorted().boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1, 1", "5, 0, 1, 1", "5, 1, 0, 1", "5, 1, 3, 2", "5, 1, 1, 6"})
  void refusesImpossibleArguments(int nodes, int priorities, int min, int max) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GameFamilies.random(nodes, priorities, min, max, 0));
  }
}
