package org.paritykit.mucalc.temporal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.formula.Checks.checker;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.explanation.TraceStep;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.lts.SuccessorFunction;

/** Formulas with many rules or many assumptions of fairness. */
class LongFormulaTest {
  private static final int SIZE = 30;
  private static final int SEEDS = Integer.getInteger("seeds", 250);

  private static final List<String> LETTERS =
      List.of(
          "a",
          "b",
          "c",
          "d",
          "!a",
          "!b",
          "(c || d)",
          "enabled(a)",
          "enabled(b)",
          "!enabled(c)",
          "enabled(d)",
          "(enabled(a) && !c)",
          "!deadlock",
          "(EX b)");

  /** Any automaton that doubled with each part would go past this limit. */
  private static final ModelChecker BOUNDED =
      checker()
          .withVerification()
          .withSettings(Settings.defaults().withLimit(Limit.AUTOMATON_SIZE, 20_000));

  /** Joins a pattern for each # with &&; a + stands for the next number, round the ring. */
  private static String all(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(n -> "(" + pattern.replace("#", "" + n).replace("+", "" + (n + 1) % count) + ")")
        .collect(joining(" && ", "(", ")"));
  }

  /** A ring of steps t0, t1 and so on, each state of which may also idle. */
  private static Lts ring(boolean idles) {
    LtsBuilder ring = Lts.builder();
    for (int state = 0; state < SIZE; state++) {
      ring.addTransition(state, "t" + state, (state + 1) % SIZE);
      if (idles) {
        ring.addTransition(state, "idle", state);
      }
    }
    return ring.build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FG enabled(t#) -> GF t#",
        "GF !enabled(t#) || GF t#",
        "GF (enabled(t#) -> t#)",
        "GF (enabled(t#) -> X t#)",
        "!FG (enabled(t#) && !t#)",
        "G (G enabled(t#) -> F t#)",
        "G (G enabled(t#) -> X F t#)",
        "G (FG enabled(t#) -> F t#)",
        "G (enabled(t#) -> F (t# || !enabled(t#)))",
        "G (enabled(t#) -> X F (t# || !enabled(t#)))",
        "FG enabled(t#) -> GF (enabled(t#) && X t#)",
        "GF enabled(t#) -> GF t#",
        "G (GF enabled(t#) -> F t#)",
        "FG !enabled(t#) || GF X t#"
      })
  void fairnessForEachActionRulesOutIdling(String condition) {
    String fair = all(SIZE, condition);
    assertThat(BOUNDED.check(ring(true), Formula.ltl(fair + " -> GF t7")).holds()).isTrue();
    assertThat(BOUNDED.check(ring(true), Formula.ctl("AG E (" + fair + " && GF idle)")).holds())
        .isTrue();
    assertThat(
            BOUNDED.check(ring(true), Formula.ltl(all(SIZE - 1, condition) + " -> GF t7")).holds())
        .isFalse();
    Explanation.Lasso lasso =
        (Explanation.Lasso)
            BOUNDED.check(ring(true), Formula.ltl(fair + " -> FG !idle")).explanation();
    assertThat(lasso.loop().stream().map(TraceStep::label).distinct()).hasSize(SIZE + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ltl ; G (enabled(t#) -> F enabled(t+)) ; RULES
      ltl ; t# -> X t+                       ; G RULES
      ltl ; t# -> F t+                       ; G (!deadlock -> RULES)
      ltl ; t# -> F t+                       ; FG RULES
      ltl ; t# -> F t+                       ; RULES W deadlock
      ltl ; G (t# -> F t+)                   ; G (t1 -> F t2) && GF t3 -> RULES
      ltl ; GF t3 -> G (t# -> F t+)          ; RULES
      ctl ; G (t# -> F t+)                   ; AG (t2 -> A (GF t1 -> RULES))
      ctl ; G (t# -> F EX t+)                ; !E !RULES
      """)
  void aConjunctionOfRulesFailsJustIfOneDoes(String logic, String rule, String shape) {
    for (String last : List.of("true", "G (t5 -> F idle)")) {
      String text = shape.replace("RULES", "(" + all(SIZE, rule) + " && " + last + ")");
      Formula formula = logic.equals("ltl") ? Formula.ltl(text) : Formula.ctl(text);
      CheckResult result = BOUNDED.check(ring(false), formula);
      assertThat(result.holds()).isEqualTo(last.equals("true"));
      assertThat(checker().check(result.evidence().model(), formula).holds())
          .isEqualTo(result.holds());
    }
  }

  @Test
  void theExplanationNamesTheRuleThatFails() {
    Formula rules = Formula.ltl(all(SIZE, "G (t# -> F t+)") + " && G (t5 -> X t7)");
    assertThat(checker().check(ring(false), rules).explanationText())
        .contains("G (t5 -> X t7)")
        .endsWith("In state 7, t7 fails.\n");
  }

  @Test
  void rulesShareTheSearchOfTheModel() {
    assertThat(checker().check(ring(false), Formula.ltl(all(SIZE, "G (t# -> F t+)"))).nodeCount())
        .isLessThan(5 * SIZE);
  }

  private static Lts randomModel(Random random) {
    int states = 1 + random.nextInt(5);
    LtsBuilder model = Lts.builder();
    IntStream.range(0, states).forEach(model::addState);
    for (int count = states + random.nextInt(3 * states); count > 0; count--) {
      model.addTransition(
          random.nextInt(states), LETTERS.get(random.nextInt(4)), random.nextInt(states));
    }
    return model.build();
  }

  private static boolean onAllRuns(Lts model, String path) {
    return checker().check(model, Formula.ctl("A (" + path + ")")).holds();
  }

  /** Checks a path formula with its proof, which for a failure of LTL must be a single run. */
  private static void assertVerdict(Lts model, String path, boolean expected, int seed) {
    Formula formula = Formula.ctl("A (" + path + ")");
    CheckResult result = checker().withVerification().check(model, formula);
    assertThat(result.holds()).as("seed %d: %s", seed, path).isEqualTo(expected);
    assertThat(checker().check(result.evidence().model(), formula).holds())
        .as("seed %d", seed)
        .isEqualTo(expected);
    assertThat(result.explanationText()).startsWith("The formula ");
    if (!expected && !path.contains("EX")) {
      assertThat(result.explanation()).as("seed %d", seed).isNotInstanceOf(Explanation.Tree.class);
    }
  }

  @Test
  void randomRulesHoldTogetherJustIfEachDoesAlone() {
    List<String> shapes =
        List.of(
            "#",
            "G #",
            "X #",
            "G (a -> #)",
            "FG #",
            "# W b",
            "c R #",
            "G (a -> F b) -> #",
            "GF c -> #");
    int holding = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Lts model = randomModel(random);
      String shape = shapes.get(seed % shapes.size());
      RandomTemporal formulas = new RandomTemporal(seed, "a", "b", "c", "deadlock", "enabled(a)");
      List<String> rules = new ArrayList<>();
      boolean expected = true;
      for (int tried = 0; tried < 40 && rules.size() < 8; tried++) {
        String rule = formulas.ltl(1 + random.nextInt(4));
        boolean holds = onAllRuns(model, shape.replace("#", rule));
        if (holds || (expected && seed % 2 == 0)) {
          rules.add(rule);
          expected &= holds;
        }
      }
      rules.add("true");
      assertVerdict(
          model, shape.replace("#", "(" + String.join(" && ", rules) + ")"), expected, seed);
      holding += expected ? 1 : 0;
    }
    assertThat(holding).isBetween(SEEDS / 4, 3 * SEEDS / 4);
  }

  /** Returns {@code GF letters} in a form that is not recognised as fairness. */
  private static String disguised(String letters) {
    return "GF (%s && X a || %1$s && X !a)".formatted(letters);
  }

  @Test
  void randomFairnessMeansWhatItDoesInsideTheAutomaton() {
    int holding = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Lts model = randomModel(random);
      List<String> plain = new ArrayList<>();
      List<String> hidden = new ArrayList<>();
      for (int count = 4 + random.nextInt(2); count > 0; count--) {
        String p = LETTERS.get(random.nextInt(LETTERS.size()));
        String q = LETTERS.get(random.nextInt(LETTERS.size()));
        boolean isStrong = random.nextInt(6) < 3 * (seed % 3);
        plain.add("(%s %s -> GF %s)".formatted(isStrong ? "GF" : "FG", p, q));
        hidden.add(
            isStrong
                ? "(GF %s -> %s)".formatted(p, disguised(q))
                : disguised("(!%s || %s)".formatted(p, q)));
      }
      String goal = new RandomTemporal(seed, "a", "b", "enabled(c)").ltl(seed % 4);
      boolean expected = onAllRuns(model, String.join(" && ", hidden) + " -> " + goal);
      assertVerdict(model, String.join(" && ", plain) + " -> " + goal, expected, seed);
      holding += expected ? 1 : 0;
    }
    assertThat(holding).isBetween(SEEDS / 5, 4 * SEEDS / 5);
  }

  /** The second automaton is too large unless it takes most actions to exclude each other. */
  @ParameterizedTest
  @ValueSource(ints = {6, 16})
  void aLabelThatMatchesTwoAtomsIsNoticedHoweverLateItComes(int actions) {
    SuccessorFunction<Integer> line =
        (state, next) ->
            next.accept(state == 90 ? "late" : "t" + state % actions, (state + 1) % 99);
    String assumed = all(actions, "G (t# -> X !t#)");
    assertThat(checker().check(0, line, Formula.ltl(assumed + " -> G !(late && 'la.*')")).holds())
        .isFalse();
    assertThat(checker().check(0, line, Formula.ltl(assumed + " -> G !(late && 't.*')")).holds())
        .isTrue();
  }

  @Test
  void aViolationAmongManyActionsIsFoundInAnEndlessModel() {
    SuccessorFunction<Integer> counter = (state, next) -> next.accept("t" + state, state + 1);
    assertThat(checker().check(0, counter, Formula.ltl("X G " + all(8, "!t#"))).holds()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"AG (t# -> AF t+)", "A G (t# -> F t+)", "AG (t# -> AX t+)"})
  void aLongFormulaIsNotWorkedOnInAThreadForEachPosition(String rule) {
    Formula rules =
        Formula.ctl(Stream.generate(() -> all(SIZE, rule)).limit(10).collect(joining(" && ")));
    long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
    assertThat(checker().check(ring(false), rules).holds()).isTrue();
    assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before)
        .isLessThan(100);
  }
}
