package org.paritykit.mucalc;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.RandomFormula;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;
import org.paritykit.process.naive.RandomSpecification;
import org.paritykit.process.testing.RandomTree;
import org.paritykit.process.vector.VectorDescription;
import org.paritykit.symbolic.states.ReachableStates;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/** Sets of states and single states give the same answers on random specifications. */
class SearchesAgreeTest {
  private static final long FIRST_SEED = Long.getLong("firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("seeds", 30);
  private static final Settings SINGLE =
      Settings.defaults().withThreads(1).withSearch(Search.BREADTH_FIRST);
  private static final Settings SETS = SINGLE.withSearch(Search.SYMBOLIC);

  /** An audit solves the whole game after each step, and eager collection is slow too. */
  private static final int FEW_TRANSITIONS = 60;

  private enum Comparison {
    ANSWERS,
    SAME_ERROR,
    OTHER_ERROR,
    TOO_LARGE
  }

  @AfterEach
  void collectAsUsual() {
    System.clearProperty(Forest.STRESS);
  }

  @Test
  void onAnyFormInsideAnyOther() {
    compareAll(seed -> new RandomSpecification(seed).toString());
  }

  @Test
  void onTreesOfOperators() {
    compareAll(seed -> "act a, b: Nat;\n" + new RandomTree(seed));
  }

  @Test
  void onProcessesWithManyVariables() {
    compareAll(RandomRegisters::text);
  }

  @Test
  void onOneLinearProcessWithStructsAndLists() {
    compareAll(RandomLinearProcess::text);
  }

  private static void compareAll(LongFunction<String> texts) {
    Multiset<Comparison> made = EnumMultiset.create(Comparison.class);
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      String text = texts.apply(seed);
      try {
        made.add(compare(ProcessSpecification.parse(text), seed));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ":\n" + text, e);
      }
    }
    assertThat(made.count(Comparison.ANSWERS)).as("%s", made).isGreaterThanOrEqualTo(SEEDS / 3);
    assertThat(made.count(Comparison.OTHER_ERROR))
        .as("%s", made)
        .isLessThanOrEqualTo(made.count(Comparison.SAME_ERROR));
  }

  private static Comparison compare(ProcessSpecification specification, long seed) {
    StateGraph graph;
    try {
      if (!isSmall(specification)) {
        return Comparison.TOO_LARGE;
      }
      graph = specification.stateGraph(SINGLE).exploreAll();
    } catch (InputException expected) {
      InputException found =
          assertThrows(
              InputException.class, () -> StateCounts.of(specification.stateGraph(), SETS));
      // Of several errors that are equally near, each search may name another.
      assertThat(found.diagnostic().message()).doesNotContain("for sets of states");
      return found.diagnostic().equals(expected.diagnostic())
          ? Comparison.SAME_ERROR
          : Comparison.OTHER_ERROR;
    }
    boolean isTiny = graph.transitionCount() <= FEW_TRANSITIONS;
    System.setProperty(Forest.STRESS, String.valueOf(isTiny));
    StateCounts expected = StateCounts.of(graph, SINGLE);
    StateGraph fresh = specification.stateGraph();
    StateCounts found = StateCounts.of(fresh, SETS);
    assertThat(found).hasToString(expected.toString());
    assertThat(found.labelCounts()).isEqualTo(expected.labelCounts());
    compareWithLeavesSplit(fresh, expected);
    for (Formula formula : formulas(seed, List.copyOf(expected.labelCounts().keySet()))) {
      try {
        compareChecks(graph, fresh, formula, isTiny);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(formula.text(), e);
      }
    }
    return Comparison.ANSWERS;
  }

  private static boolean isSmall(ProcessSpecification specification) {
    try {
      specification
          .stateGraph(SINGLE.withLimit(Limit.NODES, 400).withLimit(Limit.EDGES, 3000))
          .exploreAll();
      return true;
    } catch (LimitException e) {
      return false;
    }
  }

  private static void compareWithLeavesSplit(StateGraph graph, StateCounts expected) {
    Effort effort = new Effort(SETS);
    ReachableStates reachable =
        new ReachableStates(
            new VectorDescription(graph.discovery().semantics).system(SETS, work -> {}, 0));
    StateSet states = reachable.nextRound(effort);
    while (states.canGrow()) {
      states = reachable.nextRound(effort);
    }
    StateSet.Counts counts = states.count(effort);
    Map<String, BigInteger> byLabel = new HashMap<>();
    for (int label = 0; label < states.labels.size(); label++) {
      byLabel.put(states.labels.get(label), counts.transitions().get(label));
    }
    assertThat(states.isComplete()).as("split").isTrue();
    assertThat(counts.states()).as("split").isEqualTo(expected.states());
    assertThat(counts.deadlocks()).as("split").isEqualTo(expected.deadlocks());
    assertThat(byLabel).as("split").isEqualTo(expected.labelCounts());
  }

  private static List<Formula> formulas(long seed, List<String> labels) {
    List<String> atoms = new ArrayList<>(List.of("deadlock"));
    labels.stream().limit(3).forEach(label -> atoms.add('"' + label + '"'));
    RandomTemporal temporal = new RandomTemporal(seed, atoms.toArray(String[]::new));
    return List.of(
        Formula.parse("[true*]<true>true"),
        Formula.parse("nu X. mu Y. [tau]Y && [!tau]X"),
        Formula.parse(new RandomFormula(seed, false).text()),
        Formula.parse(new RandomFormula(seed, true).text()),
        Formula.ltl(temporal.ltl(4)),
        Formula.ctl(temporal.ctl(4)));
  }

  private static void compareChecks(
      StateGraph whole, StateGraph fresh, Formula formula, boolean audits) {
    List<Diagnostic> expectedWarnings = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    ModelChecker checker = ModelChecker.using(Solvers.auto()).withVerification();
    CheckResult expected =
        checker.withSettings(SINGLE.withWarnings(expectedWarnings::add)).check(whole, formula);
    CheckResult found =
        (audits ? checker.withAudit() : checker)
            .withSettings(SETS.withWarnings(warnings::add))
            .check(fresh, formula);
    assertThat(found.search()).isEqualTo(Search.SYMBOLIC);
    assertThat(found.holds()).isEqualTo(expected.holds());
    // The advice names labels that are equally near in the order in which they were found.
    assertThat(warnings)
        .usingElementComparator(comparing(warning -> warning.location() + warning.message()))
        .containsExactlyInAnyOrderElementsOf(expectedWarnings);
    if (expected.explanation() instanceof Explanation.Trace shortest
        && found.explanation() instanceof Explanation.Trace trace) {
      assertThat(trace.steps().size()).as("steps").isLessThanOrEqualTo(shortest.steps().size());
    }
    assertThat(found.explanation().verdict().holds()).isEqualTo(expected.holds());
    PlayTest.played(found.play(), new Random(0));
    assertThat(checker.check(found.evidence().model(), formula).holds())
        .as("verdict on the evidence")
        .isEqualTo(expected.holds());
  }
}
