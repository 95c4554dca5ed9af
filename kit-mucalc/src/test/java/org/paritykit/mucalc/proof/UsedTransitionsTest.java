package org.paritykit.mucalc.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.Model;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.lts.transitions.SubModel;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.mucalc.product.Product;
import org.paritykit.mucalc.product.RandomPositions;

class UsedTransitionsTest {
  private static final int CASES = Integer.getInteger("paritykit.cases", 3000);
  private static final Settings SETTINGS = Settings.defaults();

  @Test
  void keepsTheVerdictAloneAndWithAnyOtherTransitions() {
    Set<Play.Ending> endings = EnumSet.noneOf(Play.Ending.class);
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed);
      LtsRows rows = RandomPositions.model(random);
      RandomPositions formula = new RandomPositions(random);
      Model model = new StoredModel(rows);
      Product product = new Product(model, formula.over(rows), false, SETTINGS);
      Strategy strategy =
          new Strategy(product, Explorer.onTheFly(product, new TextbookSolver(), SETTINGS));
      Play play = BestPlay.of(strategy, OptionalInt.empty(), SETTINGS);
      endings.add(play.ending());
      boolean holds = strategy.winner == 0;

      BitSet kept = UsedTransitions.of(strategy, play, SETTINGS);
      LtsRows evidence = SubModel.of(model, kept, SETTINGS);
      assertThat(formula.satisfying(evidence).get(0)).as("seed %s", seed).isEqualTo(holds);
      assertThat(Explainer.explain(strategy, play, "", () -> evidence, SETTINGS).text())
          .startsWith(holds ? "The formula holds" : "The formula fails");

      for (int transition = 0; transition < rows.transitionCount(); transition++) {
        kept.set(transition, kept.get(transition) || random.nextBoolean());
      }
      LtsRows larger = SubModel.of(model, kept, SETTINGS);
      assertThat(larger.transitionCount()).isEqualTo(kept.cardinality());
      assertThat(formula.satisfying(larger).get(0)).as("seed %s, larger", seed).isEqualTo(holds);
    }
    assertThat(endings).containsExactlyInAnyOrder(Play.Ending.values());
  }
}
