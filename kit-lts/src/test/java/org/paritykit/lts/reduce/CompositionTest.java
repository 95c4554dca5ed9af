package org.paritykit.lts.reduce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.lts.Comparer;
import org.paritykit.lts.Comparison;
import org.paritykit.lts.Equivalence;
import org.paritykit.lts.Preorder;
import org.paritykit.lts.files.Source;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.graph.Graph;
import org.paritykit.lts.graph.ModelSteps;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.StoredModel;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;
import org.paritykit.process.testing.RandomTree;

class CompositionTest {
  private static final Settings SETTINGS = Settings.defaults().withThreads(1);
  private static final Comparer COMPARER = Comparer.using(Solvers.auto());

  private static final String CELLS =
      "act put, get; give, take, pass: Nat; proc First = put . give(1) . First;"
          + " Cell(n: Nat) = take(n) . give(n + 1) . Cell(n); Last(n: Nat) = take(n) . get . Last(n);"
          + " Count(k, most: Nat) = (k < most) -> put . Count(k + 1, most) + (k > 0) -> get . Count(Int2Nat(k - 1), most);";

  /** Returns buffers in a row, as one network. */
  private static StateGraph buffers(int count) {
    String parts = "First";
    for (int cell = 1; cell < count; cell++) {
      parts += " || " + (cell + 1 < count ? "Cell(" : "Last(") + cell + ")";
    }
    String whole =
        "hide({pass}, allow({put, get, pass}, comm({give | take -> pass}, " + parts + ")))";
    return ProcessSpecification.parse(CELLS + " init " + whole + ";").stateGraph();
  }

  private static StateGraph counter(int most) {
    return ProcessSpecification.parse(CELLS + " init Count(0, " + most + ");").stateGraph();
  }

  @ParameterizedTest
  @EnumSource(
      value = Equivalence.class,
      names = {"BRANCHING_BISIM", "DPWEAK_BISIM", "WEAK_TRACE"})
  void thirtyFourBuffersAreACounter(Equivalence equivalence) {
    StateGraph chain = buffers(34);
    Lts least = equivalence.reduce(new Source(chain, "chain"), true, SETTINGS);
    assertThat(List.of(least.stateCount(), least.transitionCount())).containsExactly(35, 68);
    assertThat(chain.stateCount()).isLessThan(1_000_000);
    assertThat(COMPARER.compare(chain, counter(34), equivalence).holds()).isTrue();
  }

  @Test
  void aDifferenceInAHugeModelIsToldOfItsQuotient() {
    Comparison result = COMPARER.compare(buffers(34), counter(33), Preorder.WEAK_TRACE);
    assertThat(result.formula().orElseThrow().split("put", -1)).hasSize(35);
    assertThat(result.explanationText())
        .contains("the first can do put, and the second cannot", "The first, reduced,");
  }

  /** Hidden steps that coincide with others, multi-actions and termination all have to agree. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void thePartsGiveWhatTheWholeDoes(boolean isBranching, boolean keepsDivergence) {
    int composed = 0;
    for (long seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
      String text =
          new RandomTree(seed)
              .toString()
              .replace("sum m: Nat. r(m)", "sum m: Nat. (m < 3) -> r(m)");
      text = seed % 5 == 0 ? text.replace(" . P0(0)", "").replace(" . P1(1)", "") : text;
      Set<String> hidden =
          List.of(Set.<String>of(), Set.of("c"), Set.of("t", "c", "Terminate"))
              .get((int) (seed % 3));
      StateGraph graph =
          ProcessSpecification.of(
                  WholeText.of("tree", text), null, Map.of(), hidden::contains, SETTINGS)
              .stateGraph(SETTINGS);
      Minimiser minimiser = new Minimiser(isBranching, keepsDivergence, true, SETTINGS);
      Actions alphabet = new Actions();
      Graph byParts =
          new Composition(graph.discovery().semantics, alphabet, minimiser).advance(300_000);
      if (byParts != null) {
        composed++;
        LtsRows rows = Lts.explore(graph).rows();
        Graph whole =
            minimiser.of(new ModelSteps(new StoredModel(rows), null, alphabet).graphOf(rows), 0)
                .graph;
        assertThat(byParts.stateCount).as("seed %d", seed).isEqualTo(whole.stateCount);
        assertThat(
                minimiser.of(whole.beside(byParts), 0, whole.stateCount).stateOf(whole.stateCount))
            .as("seed %d", seed)
            .isZero();
      }
    }
    assertThat(composed).isGreaterThan(75);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Count(0)", "Any", "Faulty([])"})
  void aPartThatNeedsItsPartnersIsLeftToTheWhole(String part) {
    String text =
        "act s, r, c: Nat; t; proc Count(n: Nat) = r(0) . Count(n + 1) + r(1) . Count(0); Any = sum n: Nat. r(n) . Any;"
            + " Faulty(l: List(Nat)) = r(0) . r(1) . Faulty(l) + r(2) . (head(l) > 0) -> r(3) . delta;"
            + " Tick(n: Nat) = t . Tick((n + 1) mod 9000); Send = s(0) . s(1) . Send;"
            + (" init hide({t}, allow({c, t}, comm({s | r -> c}, Tick(0) || Send || "
                + part
                + ")));");
    assertThat(
            Equivalence.BRANCHING_BISIM
                .reduce(ProcessSpecification.parse(text).stateGraph(), SETTINGS)
                .stateCount())
        .isEqualTo(2);
  }

  @Test
  void aStepIsHiddenEarlyIfAnOperatorFarAboveHidesIt() {
    StringBuilder text =
        new StringBuilder(
            "act s, r, c, put, get, pass; proc B = put . get . B; C1 = rename({put -> put}, B);");
    for (int count = 2; count <= 30; count++) {
      text.append(
          " C%d = allow({put, get, pass}, comm({s | r -> pass}, rename({get -> s}, C%d) || rename({put -> r}, B)));"
              .formatted(count, count - 1));
    }
    StateGraph chain = ProcessSpecification.parse(text + " init hide({pass}, C30);").stateGraph();
    assertThat(Equivalence.BRANCHING_BISIM.reduce(chain, SETTINGS).stateCount()).isEqualTo(31);
  }
}
