package org.paritykit.synthesis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.paritykit.synthesis.Specifications.CHECKED;
import static org.paritykit.synthesis.Specifications.decide;
import static org.paritykit.synthesis.Specifications.written;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.game.Player;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.testing.RandomTemporal;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.hoa.GivenAutomaton;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.synthesis.verify.CircuitCheck;
import org.paritykit.temporal.TemporalFormula;

class SynthesisTest {
  private static final String PHILOSOPHERS =
      "G (hungry_a -> F eat_a) && G (hungry_b -> F eat_b) && G (!eat_a || !eat_b)";

  @Test
  void thePapersPhilosophersTakeTurnsWhoeverIsHungry() {
    Controller controller = decide(PHILOSOPHERS, "hungry_a", "hungry_b").controller();
    Controller.Step first = controller.start().step(Set.of());
    Controller.Step second = first.next().step(Set.of("hungry_a"));

    assertThat(controller.stateCount()).isEqualTo(2);
    assertThat(List.of(first.outputs(), second.outputs()))
        .containsExactlyInAnyOrder(ImmutableSet.of("eat_a"), ImmutableSet.of("eat_b"));
    assertThat(second.next()).isEqualTo(controller.start());
  }

  @Test
  void justOneOfASpecificationAndItsDualIsRealizable() {
    int realizable = 0;
    int seeds = Integer.getInteger("seeds", 700);
    for (int seed = 0; seed < seeds; seed++) {
      String formula = new RandomTemporal(seed, "a", "b", "x", "y").ltl(2 + seed % 11);
      List<String> inputs = List.of("a", "b");
      List<String> outputs = List.of("x", "y");
      boolean verdict =
          assertDoesNotThrow(
              () ->
                  CHECKED
                      .synthesize(ReactiveSpecification.ltl(formula, inputs, outputs))
                      .isRealizable(),
              formula);
      boolean dual =
          assertDoesNotThrow(
              () ->
                  CHECKED
                      .synthesize(
                          ReactiveSpecification.ltl("!" + formula, outputs, inputs).asMoore())
                      .isRealizable(),
              formula);

      assertThat(dual).as(formula).isNotEqualTo(verdict);
      realizable += verdict ? 1 : 0;
    }
    assertThat(realizable).isBetween(seeds / 4, 3 * seeds / 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      true  ; true  ; G (a <-> X x)
      true  ; false ; G (a <-> x)
      false ; false ; G (X a <-> x)
      true  ; true  ; GF a <-> GF x
      false ; false ; FG a <-> GF x
      true  ; true  ; G (x -> (G a) U (a && G F y)) || G (F !a <-> F G F !y)
      false ; false ; G (a -> X (x U G a))
      true  ; true  ; true
      false ; false ; F a
      """)
  void decides(boolean asMealy, boolean asMoore, String formula) {
    ReactiveSpecification specification = ReactiveSpecification.ltl(formula, List.of("a"), null);

    assertThat(CHECKED.synthesize(specification).isRealizable()).isEqualTo(asMealy);
    assertThat(CHECKED.synthesize(specification.asMoore()).isRealizable()).isEqualTo(asMoore);
  }

  @Test
  void theCheckRejectsAWrongCircuit() {
    Circuit delay = decide("G (a <-> X x)", "a").controller().circuit;
    Circuit copy = decide("G (a <-> x)", "a").controller().circuit;
    Supplier<Signals> signals =
        () -> new Signals(List.of("a", "x"), Set.of("x"), Settings.defaults());
    GivenAutomaton copying =
        Specifications.read(
                "HOA: v1 Start: 0 AP: 2 \"a\" \"x\" controllable-AP: 1 Acceptance: 0 t --BODY-- State: 0 [0&1 | !0&!1] 0 --END--")
            .automaton;

    assertThat(
            new CircuitCheck(delay, signals.get(), true)
                .satisfies(TemporalFormula.parse("GF a -> GF x")))
        .isTrue();
    assertThat(
            new CircuitCheck(delay, signals.get(), true).satisfies(TemporalFormula.parse("GF x")))
        .isFalse();
    assertThat(
            new CircuitCheck(copy, signals.get(), true)
                .satisfies(TemporalFormula.parse("G (a <-> x)")))
        .isFalse();
    assertThat(
            new CircuitCheck(delay, copying.signals, false)
                .wins(Player.EVEN, copying, Solvers.auto(), Settings.defaults()))
        .isFalse();
  }

  @Test
  void aHundredSignalsAreNoTrouble() {
    String copies =
        IntStream.range(0, 100)
            .mapToObj(n -> "(i" + n + " <-> o" + n + ")")
            .collect(joining(" && "));
    String delays = copies.replace("<-> ", "<-> X ");
    String[] inputs = IntStream.range(0, 100).mapToObj(n -> "i" + n).toArray(String[]::new);

    assertThat(decide("G (" + delays + ")", inputs).controller().latchCount()).isEqualTo(100);
    assertThat(
            decide("G (on <-> X !on) && G (on -> " + copies + ")", inputs)
                .controller()
                .stateCount())
        .isEqualTo(2);
  }

  @Test
  void anUnrealizableSpecificationNamesALeastConflict() {
    SynthesisResult result =
        decide(
            "G (r -> X g) && GF idle && G ((s -> X h) && !(g && h)) && G (idle -> r || !r)",
            "r",
            "s");

    assertThat(result.explanation())
        .isEqualTo(
            """
        No controller keeps these 3 guarantees together, though one keeps any fewer:
          G (r -> X g)
          G (s -> X h)
          G !(g && h)
        The environment wins like this, from state 0 on:
          In state 0 it sets r, s, and stays.
        """);
    assertThat(result.counterStrategy().start().step(Set.of("g")).outputs())
        .containsExactly("r", "s");
    assertThatThrownBy(result::controller).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void writesEachFormatWithTheUsersNames() {
    Controller controller =
        decide("G (a && \"b c\" <-> x) && !y && G (a <-> X y)", "a", "b c").controller();

    assertThat(written(controller, "c.aag"))
        .isEqualTo("aag 4 2 1 2 1\n2\n4\n6 2\n8\n6\n8 4 2\ni0 a\ni1 b c\no0 x\no1 y\n");
    assertThat(written(controller, "c.aig"))
        .isEqualTo("aig 4 2 1 2 1\n2\n8\n6\n\4\2i0 a\ni1 b c\no0 x\no1 y\n");
    assertThat(written(controller, "c.dot")).contains("0 -> 1 [label=\"a / x = a &amp; b c, !y\"]");
    assertThat(
            CHECKED
                .synthesize(Specifications.read(written(controller, "c.hoa")))
                .controller()
                .stateCount())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a -> x  ; a x ; x ; both an input and an output
      a -> xx ; a   ; x ; 1:6: 'xx' is neither
      GFb     ; a   ; x ; 1:1: 'GFb' is neither
      AG a    ; a   ;   ; 1:1: synthesis is for LTL
      """)
  void refusesUnclearSignals(String formula, String inputs, String outputs, String reason) {
    assertThatThrownBy(
            () ->
                ReactiveSpecification.ltl(
                    formula, List.of(inputs.split(" ")), outputs == null ? null : List.of(outputs)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void keepsToItsLimitsWhileAutomataAreBuilt() {
    ReactiveSpecification wide = ReactiveSpecification.ltl("G (a <-> X[20] x)", null, List.of("x"));

    assertThatThrownBy(
            () ->
                CHECKED
                    .withSettings(Settings.defaults().withLimit(Limit.AUTOMATON_SIZE, 1))
                    .synthesize(wide))
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(
            () ->
                CHECKED
                    .withSettings(Settings.defaults().withLimit(Limit.NODES, 20))
                    .synthesize(wide))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void theEasyRowsOfTheCorpusHaveTheirVerdicts() {
    List<Map<String, String>> rows =
        Corpus.rows("synthesis/expected.tsv").stream()
            .filter(row -> row.get("tier").equals("easy"))
            .toList();
    for (Map<String, String> row : rows) {
      Map<String, Integer> parameters =
          row.get("parameters").isEmpty()
              ? Map.of()
              : Maps.transformValues(
                  Splitter.on(' ').withKeyValueSeparator('=').split(row.get("parameters")),
                  Integer::valueOf);
      Supplier<ReactiveSpecification> reading =
          () ->
              ReactiveSpecification.read(
                  Input.of(Corpus.path("synthesis/" + row.get("file"))),
                  parameters,
                  Settings.defaults());
      if (row.get("file").endsWith("/aut8.ehoa")) {
        assertThatThrownBy(reading::get).hasMessageContaining("not deterministic");
      } else {
        assertThat(CHECKED.synthesize(reading.get()).toString())
            .as("%s", row)
            .isEqualToIgnoringCase(row.get("verdict"));
      }
    }
    assertThat(rows).hasSizeGreaterThan(200);
  }
}
