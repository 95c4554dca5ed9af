package org.paritykit.mucalc.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.mucalc.position.IntTable;

class ProductTest {
  private static final int CASES = Integer.getInteger("paritykit.cases", 3000);
  private static final Settings SETTINGS = Settings.defaults();
  private static final Solver SOLVER = new TextbookSolver();

  @Test
  void agreesWithFixpointIterationInEveryStateAndOnTheFly() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      LtsRows rows = RandomPositions.model(random);
      RandomPositions formula = new RandomPositions(random);
      BitSet expected = formula.satisfying(rows);

      Product whole = new Product(new StoredModel(rows), formula.over(rows), true, SETTINGS);
      Solution solution = Explorer.whole(whole, SOLVER, SETTINGS).solution();
      BitSet found = new BitSet();
      for (int state = 0; state < rows.stateCount; state++) {
        int node = whole.nodes.find(state, whole.choices.initial());
        found.set(state, solution.winner(node) == Player.EVEN);
      }
      assertThat(found).as("seed %s", seed).isEqualTo(expected);

      Product part = new Product(new StoredModel(rows), formula.over(rows), false, SETTINGS);
      assertThat(Explorer.onTheFly(part, SOLVER, SETTINGS).solution().initialWinner())
          .as("seed %s, on the fly", seed)
          .isEqualTo(expected.get(rows.initialState) ? Player.EVEN : Player.ODD);
    }
  }

  @Test
  void tablesKeepTheirEntriesWhenTheyTurnDenseOrOutgrowTheirRange() {
    Random random = new Random(1);
    IntTable table = new IntTable(500);
    Map<Integer, Integer> expected = new HashMap<>();
    for (int value = 1; value < 5000; value++) {
      int key = random.nextInt(500 + value * (value % 1000 == 0 ? 10 : 1));
      table.put(key, value);
      expected.put(key, value);
      int probe = random.nextInt(500 + value);
      assertThat(table.get(probe)).isEqualTo(expected.getOrDefault(probe, 0));
    }
    expected.forEach((key, value) -> assertThat(table.get(key)).isEqualTo(value));
    assertThat(table.size()).isEqualTo(expected.size());
  }
}
