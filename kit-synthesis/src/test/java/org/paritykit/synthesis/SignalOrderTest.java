package org.paritykit.synthesis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.synthesis.Specifications.CHECKED;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.RandomTemporal;

/** The order in which a text mentions its signals decides neither the verdict nor the effort. */
class SignalOrderTest {
  private static final int WIDTH = 40;

  /** Allows about a million nodes, where a bad order would take 2^40. */
  private static final Synthesizer BOUNDED =
      CHECKED.withSettings(Settings.defaults().withLimit(Limit.AUTOMATON_SIZE, 4_000));

  private static String each(int count, String separator, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(joining(separator, "(", ")"));
  }

  private static String each(String separator, String pattern) {
    return each(WIDTH, separator, n -> pattern.replace("#", Integer.toString(n)));
  }

  private static Controller controller(String formula, int outputCount) {
    List<String> outputs = IntStream.range(0, outputCount).mapToObj(n -> "out" + n).toList();
    return BOUNDED.synthesize(ReactiveSpecification.ltl(formula, null, outputs)).controller();
  }

  private static String selecting(int value, int bits) {
    return each(bits, " && ", bit -> ((value >> bit & 1) == 1 ? "" : "!") + "sel" + bit);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "G ALL && G (IN -> F OUT)",
        "G (IN -> F OUT) && G ALL",
        "G (X IN -> X OUT) && G (go -> X ALL)",
        "GF IN -> GF OUT && G ALL"
      })
  void pairsOfSignals(String shape) {
    String formula =
        shape
            .replace("IN", each(" || ", "in#"))
            .replace("OUT", each(" || ", "out#"))
            .replace("ALL", each(" && ", "(in# <-> out#)"));
    assertThat(controller(formula, WIDTH).gateCount()).isLessThan(10 * WIDTH);
  }

  @Test
  void aMultiplexerWhoseDataComeFirst() {
    String formula =
        "G (out0 -> %s) && G (out0 <-> %s)"
            .formatted(
                each(32, " || ", n -> "d" + n),
                each(32, " || ", n -> "d" + n + " && " + selecting(n, 5)));
    assertThat(controller(formula, 1).gateCount()).isLessThan(150);
  }

  @Test
  void aMultiplexerOfBusesWhoseSelectLinesComeLast() {
    IntFunction<String> copy =
        bus -> each(16, " && ", n -> "(out" + n + " <-> d" + bus + "_" + n + ")");
    String formula =
        "G " + each(8, " && ", bus -> "(" + copy.apply(bus) + " || !" + selecting(bus, 3) + ")");
    assertThat(controller(formula, 16).gateCount()).isLessThan(16 * 40);
  }

  @Test
  void anAutomatonThatListsAllInputsBeforeAllOutputs() {
    String names = each(" ", "\"in#\"") + " " + each(" ", "\"out#\"");
    String copies = each(WIDTH, " & ", n -> "(%d & %d | !%1$d & !%2$d)".formatted(n, WIDTH + n));
    String header =
        "HOA: v1 Start: 0 AP: %d %s controllable-AP: %s"
            .formatted(2 * WIDTH, names, each(WIDTH, " ", n -> Integer.toString(WIDTH + n)))
            .replaceAll("[()]", "");
    ReactiveSpecification automaton =
        Specifications.read(
            header + " Acceptance: 0 t --BODY-- State: 0 [" + copies + "] 0 --END--");
    assertThat(CHECKED.synthesize(automaton).controller().gateCount()).isZero();
    assertThat(automaton.inputs()).startsWith("in0", "in1", "in2");
  }

  private static <T> T underStress(Supplier<T> work) {
    System.setProperty(Diagrams.STRESS, "true");
    try {
      return work.get();
    } finally {
      System.clearProperty(Diagrams.STRESS);
    }
  }

  @Test
  void collectingAndReorderingAtEveryChanceChangesNoVerdict() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
      String formula = new RandomTemporal(seed, "a", "b", "x", "y").ltl(3 + seed % 9);
      ReactiveSpecification mealy =
          ReactiveSpecification.ltl(formula, List.of("a", "b"), List.of("x", "y"));
      ReactiveSpecification specification = seed % 3 == 0 ? mealy.asMoore() : mealy;
      SynthesisResult result = underStress(() -> CHECKED.synthesize(specification));
      assertThat(result.isRealizable())
          .as(formula)
          .isEqualTo(CHECKED.synthesize(specification).isRealizable());
      assertThat(underStress(result::explanation)).as(formula).contains("In state 0");
      if (result.isRealizable()) {
        // As an automaton, a controller is a specification that it meets itself.
        String machine = underStress(() -> Specifications.written(result.controller(), "c.hoa"));
        assertThat(
                underStress(() -> CHECKED.synthesize(Specifications.read(machine))).isRealizable())
            .as(formula)
            .isTrue();
      }
    }
  }
}
