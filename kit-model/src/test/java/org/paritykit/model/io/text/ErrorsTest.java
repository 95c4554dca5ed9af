package org.paritykit.model.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

class ErrorsTest {
  private final WholeText text = WholeText.of("in", "one two\nthree " + "x".repeat(200));
  private final Errors errors = new Errors();

  @Test
  void errorsComeInTheOrderOfTheTextAndOnceForEachPlace() {
    errors.throwIfAny();
    errors.add(text.error(8, "c", ""));
    errors.add(text.error(4, "b", ""));
    errors.add(text.error(8, "again", ""));
    errors.add(text.error(0, "a", ""));
    InputException all = assertThrows(InputException.class, errors::throwIfAny);
    assertThat(all).hasMessage("in:1:1: a\nin:1:5: b\nin:2:1: c");
    assertThat(all.diagnostics()).hasSize(3).startsWith(all.diagnostic());
  }

  @Test
  void tooManyErrorsEndTheReading() {
    for (int offset = 0; offset < Errors.MOST; offset++) {
      errors.add(text.error(offset, "wrong", ""));
    }
    InputException more = text.error(Errors.MOST, "wrong", "");
    InputException all = assertThrows(InputException.class, () -> errors.add(more));
    assertThat(all).hasMessageEndingWith("in: there are more errors than these 100");
    assertThat(all.diagnostics()).hasSize(Errors.MOST + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {"name_1'(x);7", "\"a \\\" b\" c;8", "&& b;2", "<->b;3", "));1", "\"open;5", "``;0"})
  void aPlaceReachesToTheEndOfItsToken(String rest, int length) {
    Location place = WholeText.of("in", "\n  " + rest).locate(3);
    assertThat(place.endLine()).isEqualTo(2);
    assertThat(place.endColumn()).isEqualTo(3 + length);
  }

  @Test
  void aRangeMaySpanLinesAndItsEndPlaysNoPartInEquality() {
    Location range = text.locate(4, 13);
    assertThat(range.endLine()).isEqualTo(2);
    assertThat(range.endColumn()).isEqualTo(6);
    Location start = new Location("in", 1, 5, "one two", 4);
    assertThat(range).isEqualTo(start).hasSameHashCodeAs(start);
  }
}
