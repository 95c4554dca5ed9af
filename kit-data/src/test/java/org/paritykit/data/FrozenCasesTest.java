package org.paritykit.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;

/**
 * Generated expressions, with the values that mCRL2 gave them. Our value must print as mCRL2's
 * does, except in the cases that {@code exceptions.txt} lists. docs/development.md says how to
 * renew both.
 */
class FrozenCasesTest {
  private enum Outcome {
    /** Our value has mCRL2's text. */
    SAME,
    /**
     * It equals mCRL2's when that is read back: a set written otherwise, or a term left unreduced.
     */
    EQUAL,
    /** We give a value, but cannot read mCRL2's or decide whether the two are equal. */
    INCOMPARABLE,
    /** We give no value. */
    REFUSED,
    DIFFERENT
  }

  private record Case(String number, String sort, String expression, String value) {}

  /** Cases that share their declarations. */
  private record Batch(String name, String declarations, List<Case> cases) {}

  /** The second run has every equation that it calls in bytecode. */
  @ParameterizedTest
  @ValueSource(strings = {"when hot", "always"})
  void valuesAreThoseOfMcrl2(String shortcuts) throws IOException {
    List<Batch> batches = batches();
    assertThat(batches.stream().mapToInt(batch -> batch.cases.size()).sum()).isGreaterThan(4000);
    List<String> exceptions = new ArrayList<>();
    for (Batch batch : batches) {
      exceptions.addAll(exceptions(batch, shortcuts));
    }
    Files.write(Path.of("target", "exceptions.txt"), exceptions);
    try (InputStream pinned = resource("exceptions.txt")) {
      assertThat(exceptions).containsExactlyInAnyOrderElementsOf(text(pinned).lines().toList());
    }
  }

  /** Returns lines such as {@code equations-3 refused: 7 21}. */
  private static List<String> exceptions(Batch batch, String shortcuts) {
    Map<Outcome, StringJoiner> numbers = new EnumMap<>(Outcome.class);
    Supplier<Data> data = Suppliers.memoize(() -> Data.with(shortcuts, batch.declarations));
    for (Case each : batch.cases) {
      Outcome outcome = outcome(data, each);
      assertThat(outcome).as("%s, %s", batch.name, each).isNotEqualTo(Outcome.DIFFERENT);
      if (outcome != Outcome.SAME) {
        numbers.computeIfAbsent(outcome, any -> new StringJoiner(" ")).add(each.number);
      }
    }
    List<String> lines = new ArrayList<>();
    numbers.forEach(
        (outcome, list) ->
            lines.add(batch.name + " " + outcome.name().toLowerCase(Locale.ROOT) + ": " + list));
    return lines;
  }

  private static Outcome outcome(Supplier<Data> program, Case each) {
    Data data;
    Value ours;
    try {
      data = program.get();
      ours = data.value(each.expression, each.sort);
    } catch (InputException | LimitException refusal) {
      return Outcome.REFUSED;
    }
    if (ours instanceof Unknown) {
      return Outcome.REFUSED;
    }
    if (data.text(ours).equals(each.value)) {
      return Outcome.SAME;
    }
    try {
      Value theirs = data.value(each.value, each.sort);
      Value equal =
          data.run(
              () -> data.program.evaluator().comparisons.equal(ours, theirs, data.sort(each.sort)));
      if (equal == Value.TRUE) {
        return Outcome.EQUAL;
      }
      return equal == Value.FALSE ? Outcome.DIFFERENT : Outcome.INCOMPARABLE;
    } catch (InputException | LimitException refusal) {
      return Outcome.INCOMPARABLE;
    }
  }

  private static List<Batch> batches() throws IOException {
    List<Batch> batches = new ArrayList<>();
    try (InputStream file = new GZIPInputStream(resource("cases.txt.gz"))) {
      List<String> texts = Splitter.on("\n== ").splitToList(text(file));
      for (String text : texts.subList(1, texts.size())) {
        List<String> parts = Splitter.on("\n? ").trimResults().splitToList(text);
        List<Case> cases = new ArrayList<>();
        for (String line : parts.subList(1, parts.size())) {
          List<String> cells = Splitter.on('\t').splitToList(line);
          cases.add(new Case(cells.get(0), cells.get(1), cells.get(2), cells.get(3)));
        }
        List<String> head = Splitter.on('\n').limit(2).splitToList(parts.get(0));
        batches.add(new Batch(head.get(0), head.get(1), cases));
      }
    }
    return batches;
  }

  private static InputStream resource(String name) {
    return requireNonNull(FrozenCasesTest.class.getResourceAsStream("/frozen/" + name));
  }

  private static String text(InputStream stream) throws IOException {
    return new String(stream.readAllBytes(), UTF_8);
  }
}
