package org.paritykit.mucalc.temporal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.formula.Checks.checker;
import static org.paritykit.mucalc.formula.Checks.depthFirst;
import static org.paritykit.mucalc.formula.Checks.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.mucalc.CheckResult;
import org.paritykit.mucalc.Coverage;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.explanation.Explanation;
import org.paritykit.mucalc.formula.Action;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;
import org.paritykit.mucalc.lts.SuccessorFunction;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;
import org.paritykit.temporal.TemporalFormula;

class TemporalCheckTest {
  private static final Lts LOSSY =
      model("0 send 1", "1 lose 1", "1 deliver 2", "2 ack 0", "2 jam 3");

  private static Formula formula(String logic, String text) {
    return logic.equals("ltl") ? Formula.ltl(text) : Formula.ctl(text);
  }

  @ParameterizedTest
  @CsvSource({"E[!send && !ack U deliver], false", "E(!send && !ack U deliver), true"})
  void whoeverChecksHearsHowAnUntilIsRead(String text, boolean holds) {
    List<Diagnostic> warnings = new ArrayList<>();
    Settings settings = Settings.defaults().withWarnings(warnings::add);

    assertThat(checker().withSettings(settings).check(LOSSY, Formula.ctl(text)).holds())
        .isEqualTo(holds);
    assertThat(warnings).singleElement().asString().contains("(!send && !ack) U deliver");
  }

  @Test
  void agreesWithGuessingEveryTruth() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 900); seed++) {
      Random random = new Random(seed * 31L + 7);
      int stateCount = 1 + random.nextInt(4);
      List<NaiveTemporal.Step> steps =
          Stream.generate(
                  () ->
                      new NaiveTemporal.Step(
                          random.nextInt(stateCount),
                          List.of("a", "b", "c").get(random.nextInt(3)),
                          random.nextInt(stateCount)))
              .limit(random.nextInt(3 * stateCount))
              .toList();
      RandomTemporal formulas =
          new RandomTemporal(seed, "a", "b", "c", "a", "b", "{!b}", "deadlock", "enabled(a)");
      boolean isLinear = seed % 2 == 0;
      String text = isLinear ? formulas.ltl(1 + seed % 5) : formulas.ctl(1 + seed % 7);
      TemporalFormula<String> meaning =
          isLinear ? TemporalFormula.parse(text).next().onAllRuns() : TemporalFormula.parse(text);
      NaiveTemporal naive = new NaiveTemporal(stateCount, steps);
      Formula formula = isLinear ? Formula.ltl(text) : Formula.ctl(text);
      CheckResult result = checker().withVerification().check(modelOf(stateCount, steps), formula);
      String what = text + " on " + steps;

      assertThat(result.holds()).as(what).isEqualTo(naive.holds(meaning, 0));
      assertThat(checker().check(result.evidence().model(), formula).holds())
          .as(what)
          .isEqualTo(result.holds());
      assertThat(result.explanationText()).as(what).startsWith("The formula ");
      CheckResult deep =
          depthFirst()
              .check(
                  0,
                  (state, out) ->
                      steps.stream()
                          .filter(step -> step.from() == state)
                          .forEach(step -> out.accept(step.label(), step.to())),
                  formula);
      assertThat(List.of(deep.holds(), checker().check(deep.evidence().model(), formula).holds()))
          .as("depth first: %s", what)
          .containsOnly(result.holds());
      assertThat(deep.explanationText()).as(what).startsWith("The formula ");
      assertThat(
              checker()
                  .withCoverage(Coverage.ALL_STATES)
                  .check(modelOf(stateCount, steps), formula)
                  .satisfyingStates())
          .as(what)
          .containsExactlyElementsOf(
              LongStream.range(0, stateCount)
                  .filter(state -> naive.holds(meaning, (int) state))
                  .boxed()
                  .toList());
    }
  }

  private static Lts modelOf(int stateCount, List<NaiveTemporal.Step> steps) {
    LtsBuilder builder = Lts.builder();
    IntStream.range(0, stateCount).forEach(builder::addState);
    steps.forEach(step -> builder.addTransition(step.from(), step.label(), step.to()));
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"expected.tsv", "patterns.tsv"})
  void theCorpusHasTheVerdicts(String table) {
    List<Map<String, String>> rows = Corpus.rows("temporal/" + table);
    for (Map<String, String> row : rows) {
      Lts model = Lts.read(Corpus.path("temporal/" + row.get("model")));

      assertThat(checker().check(model, formula(row.get("logic"), row.get("formula"))).holds())
          .as("%s", row)
          .hasToString(row.get("verdict"));
    }
    assertThat(rows).hasSizeGreaterThan(100);
  }

  @Test
  void declarationsTellOperatorsFromTheActionAfterThem() {
    Lts model = model("0 a 1", "1 b(1) 0");
    ModelChecker declared = checker().withSpecification(Specification.parse("act a, Gc; b: Nat;"));
    assertThat(declared.check(model, Formula.ltl("GFa && XGFb(1) && !FGa && !F Gc")).holds())
        .isTrue();
    assertThat(declared.check(model, Formula.ctl("AGEFa && !EGb(_)")).holds()).isTrue();
    for (String actions : List.of("a, Fa", "a, GFa")) {
      ModelChecker doubtful =
          checker().withSpecification(Specification.parse("act " + actions + ";"));
      assertThatThrownBy(() -> doubtful.check(model, Formula.ltl("GFa")))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'GFa'");
    }
  }

  @Test
  void aLassoIsToldByTheUsersFormula() {
    assertThat(checker().check(LOSSY, Formula.ltl("G (send -> F deliver)")).explanationText())
        .isEqualTo(
            """
        The formula fails in state 0. A run that shows why starts with 1 step:
          0 --send--> 1    G (send -> F deliver)
        and then repeats a loop of 1 step for ever:
          1 --lose--> 1    F deliver
        On this loop, F deliver fails: it must come to an end, and never does.
        """);
  }

  @Test
  void aFiniteCounterexampleEndsWhereTheFormulaIsBroken() {
    assertThat(checker().check(LOSSY, Formula.ltl("G (deliver -> X !jam)")).explanationText())
        .endsWith("In state 3, !jam fails.\n");
    assertThat(checker().check(LOSSY, Formula.ltl("FG !lose -> GF ack")).explanationText())
        .endsWith("In state 3, F ack fails: the state has no transitions (a deadlock).\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ltl ; G (jam && X send -> F ack)        ; 'jam && X send'
      ltl ; GF jam -> G (send -> F deliver)   ; 'GF jam'
      ctl ; AG (!(ack && deadlock) || AF jam) ; 'ack && deadlock'
      ltl ; G (ack -> X send)                 ;
      """)
  void saysWhenAPropertyHoldsForAnEmptyReason(String logic, String text, String premise) {
    List<Diagnostic> warnings = new ArrayList<>();

    assertThat(
            checker()
                .withSettings(Settings.defaults().withWarnings(warnings::add))
                .check(LOSSY, formula(logic, text))
                .holds())
        .isTrue();
    assertThat(warnings)
        .hasSize(premise == null ? 0 : 1)
        .allSatisfy(
            warning -> assertThat(warning.toString()).contains("for an empty reason", premise));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ltl ; G (a -> EF b) ; 1:9  ; --ctl
      ctl ; AG a && F b   ; 1:9  ; Put A
      ltl ; GFa           ; 1:1  ; Write GF a with a space
      ltl ; G F(a)        ; 1:3  ; an action of the model too
      ltl ; G !deadlock   ; 1:4  ; !enabled(true)
      ltl ; F {a . a}     ; 1:4  ; one step
      ltl ; F a(1 +)      ; 1:8  ; a data expression
      """)
  void neverGuesses(String logic, String text, String place, String mend) {
    Lts model = model("0 a 0", "0 F(a) 0", "0 deadlock 0");

    assertThatThrownBy(() -> checker().check(model, formula(logic, text)))
        .isInstanceOfSatisfying(
            InputException.class,
            e ->
                assertThat(e.diagnostic().toString())
                    .startsWith("<formula>:" + place + ":")
                    .contains(mend));
  }

  @Test
  void aCapitalActionIsAnActionUnlessItsRestIsOneToo() {
    assertThat(
            checker()
                .check(model("0 Go 1", "1 Finish 1"), Formula.ltl("Go && F Finish && G !Error"))
                .holds())
        .isTrue();
  }

  @Test
  void anInfiniteSpecificationIsCheckedOnTheFlyWithData() {
    StateGraph counter =
        ProcessSpecification.parse(
                "act up: Nat; idle; proc C(n: Nat) = up(n) . C(n + 1) + (n == 3) -> idle . C(); init C(0);")
            .stateGraph();

    assertThat(checker().check(counter, Formula.ltl("GF {exists n: Nat. up(n)}")).explanation())
        .isInstanceOf(Explanation.Lasso.class);
    assertThat(checker().check(counter, Formula.ctl("EF (up(1 + 1) && enabled(idle))")).holds())
        .isTrue();
  }

  @Test
  void manyFairnessAssumptionsOverOverlappingActions() {
    String each = IntStream.range(0, 24).mapToObj(n -> "GF a" + n).collect(joining(" && "));
    SuccessorFunction<Integer> ring = (state, next) -> next.accept("a" + state, (state + 1) % 24);

    assertThat(checker().check(0, ring, Formula.ltl(each + " && GF 'a2.' -> F b")).holds())
        .isFalse();
    assertThat(checker().check(0, ring, Formula.ltl(each + " -> G (a23 -> 'a2.')")).holds())
        .isTrue();
  }

  @Test
  void ctlStaysLinearInTheFormula() {
    IntUnaryOperator nodes =
        depth ->
            checker()
                .withCoverage(Coverage.WHOLE_GAME)
                .check(
                    LOSSY,
                    Formula.ctl("AG (send <-> EF ".repeat(depth) + "ack" + ")".repeat(depth)))
                .nodeCount();

    assertThat(nodes.applyAsInt(400)).isLessThan(11 * nodes.applyAsInt(40));
  }

  @Test
  void isBuiltFromActions() {
    TemporalFormula<Action> sent = TemporalFormula.atom(Action.named("send"));
    TemporalFormula<Action> answered =
        TemporalFormula.atom(Action.named("lose").or(Action.named("deliver")));

    assertThat(checker().check(LOSSY, Formula.ltl(sent.implies(answered.next()).always())).holds())
        .isTrue();
    assertThat(
            checker()
                .check(LOSSY, Formula.ctl(TemporalFormula.parse("EF (\"jam\" && deadlock)")))
                .holds())
        .isTrue();
    assertThatThrownBy(() -> Formula.ltl("F a").not()).isInstanceOf(IllegalArgumentException.class);
  }
}
