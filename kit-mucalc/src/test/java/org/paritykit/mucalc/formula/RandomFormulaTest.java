package org.paritykit.mucalc.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.mucalc.lts.Lts;

class RandomFormulaTest {
  private static final int RUNS = Integer.getInteger("paritykit.formulas", 500);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithTheBookAndNeverWithItsNegation(boolean withData) {
    int holding = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      RandomFormula random = new RandomFormula(seed, withData);
      Lts model = random.model();
      boolean expected = random.holds();
      String negation = Formula.parse(random.text()).not().text();
      assertThat(List.of(Checks.holds(model, random.text()), !Checks.holds(model, negation)))
          .as("seed %d: %s", seed, random.text())
          .containsOnly(expected);
      assertThat(Checks.depthFirst().check(model, Formula.parse(random.text())).holds())
          .as("depth first, seed %d: %s", seed, random.text())
          .isEqualTo(expected);
      holding += expected ? 1 : 0;
    }
    assertThat(holding).isBetween(RUNS / 4, RUNS * 3 / 4);
  }
}
