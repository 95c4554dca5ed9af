package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.product.Product;

/** States with many transitions, and formulas with an instance for each. */
class ManyLabelsTest {
  private static final String FORMULAS =
      """
      forall n: Nat. val(n < SIZE) => <a(n)>true ~ true
      forall n: Nat. val(n <= SIZE) => <a(n)>true ~ false
      forall n: Nat. val(n < SIZE) => <a(n) . b(n)>true ~ false
      forall n: Nat. val(n < SIZE && n != 7) => <a(n) . b(n)>true ~ true
      exists n: Nat. val(n < SIZE) && [a(n) || c]false ~ false
      exists n: Nat. val(n < 2 * SIZE && n mod 2 == 1) && [a(n)]false ~ true
      forall n: Nat. [true* . a(n)]<b(n)>true ~ false
      forall n: Nat. [true* . b(n)]<a(n)>true ~ true
      exists n: Nat. <a(n)>[b(n)]false ~ true
      forall n: Nat. [a(n)](forall m: Nat. val(m == n + 8 && m < SIZE) => <b(m)>true) ~ true
      forall n: Nat. [a(n)]<exists m: Nat. d(n, m)>true ~ true
      forall n: Nat. [a(n)]<exists m: Nat. b(m) && val(m == n)>true ~ false
      forall n: Nat. [a(n)](exists m: Nat. <b(m)>val(m == n || m == 0)) ~ true
      forall n: Nat. [a(n)](forall m: Nat. [b(m)](val(m == n + 1) => <c>true)) ~ true
      forall n: Nat. [a(n)](nu X. <d(n, 0)><a(n)>X) ~ true
      """;

  /** Two states, between which all numbers go in both directions, but for b(7). */
  private static Lts model(int size) {
    LtsBuilder builder = Lts.builder().addTransition(0, "c", 0);
    for (int number = 0; number < size; number++) {
      builder.addTransition(0, "a(" + number + ")", 1).addTransition(1, "d(" + number + ", 0)", 0);
      if (number != 7) {
        builder.addTransition(1, "b(" + number + ")", 0);
      }
    }
    return builder.build();
  }

  private static Formula formula(String text, int size) {
    return Formula.parse(text.replace("SIZE", Integer.toString(size)));
  }

  @ParameterizedTest
  @CsvSource(delimiterString = " ~ ", textBlock = FORMULAS)
  void verdictsAndProofsAreThoseOfNarrowStates(String text, boolean expected) {
    for (int size : new int[] {10, 300}) {
      Lts model = model(size);
      for (Coverage coverage : Coverage.values()) {
        ModelChecker checker = Proofs.CHECKER.withCoverage(coverage).withVerification();
        CheckResult result = checker.check(model, formula(text, size));
        assertThat(result.holds()).as("%s labels, %s", size, coverage).isEqualTo(expected);
        Proofs.assertProved(checker, model, result);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(delimiterString = " ~ ", textBlock = FORMULAS)
  void eachLabelIsMatchedAFewTimes(String text, boolean expected) {
    int size = 1_000;
    LtsRows rows = model(size).rows();
    StoredModel model = new StoredModel(rows);
    Settings settings = Settings.defaults();
    Counting positions =
        new Counting(
            CompiledFormulas.positions(formula(text, size), null, model.labelTexts(), settings));
    Solution solution =
        Explorer.whole(new Product(model, positions, false, settings), Solvers.auto(), settings)
            .solution();
    assertThat(solution.initialWinner()).isEqualTo(expected ? Player.EVEN : Player.ODD);
    assertThat(positions.matchings).isLessThan(100 * size);
  }

  @Test
  void theValuesOfLabelsDoNotCountTowardsTheLimitOnValues() {
    ModelChecker checker =
        Proofs.CHECKER.withSettings(Settings.defaults().withLimit(Limit.VALUES, 100));
    assertThat(checker.check(model(500), Formula.parse("forall n: Nat. <a(n)>true")).holds())
        .isFalse();
  }

  @Test
  void aModalityNamesItsFewLabelsOrNone() {
    List<String> labels = new StoredModel(model(100).rows()).labelTexts();
    Function<String, int[]> few =
        text -> {
          Positions positions =
              CompiledFormulas.positions(Formula.parse(text), null, labels, Settings.defaults());
          return positions.fewLabels(positions.initial());
        };
    assertThat(few.apply("<a(1 + 2) || c>true"))
        .containsExactlyInAnyOrder(labels.indexOf("a(3)"), labels.indexOf("c"));
    assertThat(few.apply("<exists m: Nat. d(4, m)>true"))
        .containsExactly(labels.indexOf("d(4, 0)"));
    assertThat(few.apply("<!a(1 + 2)>true")).isNull();
    assertThat(few.apply("<exists m: Nat. a(m)>true")).isNull();
  }

  /** Counts how often a modality is held against a label. */
  private static final class Counting implements Positions {
    private final Positions positions;
    int matchings;

    Counting(Positions positions) {
      this.positions = positions;
    }

    @Override
    public int[] after(int position, int label) {
      matchings++;
      return positions.after(position, label);
    }

    @Override
    public int initial() {
      return positions.initial();
    }

    @Override
    public Kind kind(int position) {
      return positions.kind(position);
    }

    @Override
    public int priority(int position) {
      return positions.priority(position);
    }

    @Override
    public int[] operands(int position) {
      return positions.operands(position);
    }

    @Override
    public int[] fewLabels(int position) {
      return positions.fewLabels(position);
    }

    @Override
    public List<Diagnostic> warningsOnLabels() {
      return positions.warningsOnLabels();
    }

    @Override
    public Origin origin(int position) {
      return positions.origin(position);
    }

    @Override
    public int[] valueLabels() {
      return positions.valueLabels();
    }
  }
}
