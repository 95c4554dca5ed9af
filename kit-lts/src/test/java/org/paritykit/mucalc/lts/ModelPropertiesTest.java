package org.paritykit.mucalc.lts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.paritykit.lts.read.JoinedLines;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

class ModelPropertiesTest {
  record Transition(int from, String label, int to) {}

  @Provide
  Arbitrary<List<Transition>> transitions() {
    Arbitrary<Integer> states =
        Arbitraries.integers().between(0, 99).map(n -> n < 99 ? n % 12 : 2_000_000_000);
    Arbitrary<String> labels =
        Arbitraries.strings()
            .withChars("ab1 \t,()\"\\|%-é→")
            .ofMaxLength(6)
            .filter(label -> !JoinedLines.inAut(label, true) && !JoinedLines.inFsm(label));
    return Combinators.combine(states, labels, states).as(Transition::new).list().ofMaxSize(30);
  }

  @Property(tries = 200, seed = "1")
  void rowsHoldTheTransitionsInTheirOrder(@ForAll("transitions") List<Transition> transitions) {
    assertThat(Models.transitions(build(transitions, 0)))
        .isEqualTo(
            transitions.stream()
                .sorted(Comparator.comparingInt(Transition::from))
                .map(each -> each.from() + " -" + each.label() + "-> " + each.to())
                .toList());
  }

  @Property(tries = 200, seed = "2")
  void nothingChangesOnTheWayThroughBothFormats(
      @ForAll("transitions") List<Transition> transitions,
      @ForAll @IntRange(max = 12) int initial) {
    Lts original = build(transitions, initial);
    Lts fromFsm = Models.read(Models.text(original, LtsFormat.FSM));
    Lts fromAut = Models.read(Models.text(fromFsm, LtsFormat.AUT));
    assertThat(Models.content(fromAut)).isEqualTo(Models.content(original));
  }

  @Property(tries = 400, seed = "3")
  void threadsAndChunksChangeNeitherResultNorError(
      @ForAll("transitions") List<Transition> transitions,
      @ForAll @IntRange(min = 1, max = 60) int chunkSize,
      @ForAll long seed) {
    Random random = new Random(seed);
    LtsFormat format = random.nextInt(4) == 0 ? LtsFormat.FSM : LtsFormat.AUT;
    String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    String text = Models.text(build(transitions, 0), format).replace("\n", lineEnd);
    byte[] bytes = text.getBytes(UTF_8);
    for (int faults = random.nextInt(3); faults > 0; faults--) {
      bytes[random.nextInt(bytes.length)] = (byte) "x9,\"\n )".charAt(random.nextInt(7));
    }
    assertThat(outcome(Text.inChunksOf(chunkSize, Models.input(bytes)), 3))
        .isEqualTo(outcome(Models.input(bytes), 1));
  }

  @Property(tries = 200, seed = "4")
  void theShortCutReadsWhatTheFullParserReads(@ForAll("transitions") List<Transition> transitions) {
    String text = Models.text(build(transitions, 0), LtsFormat.AUT);
    assertThat(outcome(Input.ofText("model", text.replace("\n", "\n ")), 1))
        .isEqualTo(outcome(Input.ofText("model", text), 1));
  }

  private static Lts build(List<Transition> transitions, int initial) {
    LtsBuilder builder = Lts.builder().initialState(initial);
    transitions.forEach(each -> builder.addTransition(each.from(), each.label(), each.to()));
    return builder.build();
  }

  private static List<Object> outcome(Input input, int threads) {
    List<Object> outcome = new ArrayList<>();
    try {
      Lts lts =
          Lts.read(input, Settings.defaults().withThreads(threads).withWarnings(outcome::add));
      outcome.add(Models.content(lts));
      outcome.add(lts.labels());
    } catch (InputException e) {
      outcome.add(e.diagnostic());
    }
    return outcome;
  }
}
