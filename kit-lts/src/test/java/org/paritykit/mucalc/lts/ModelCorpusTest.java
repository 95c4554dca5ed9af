package org.paritykit.mucalc.lts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;

class ModelCorpusTest {
  @Test
  void fsmFilesHaveTheirCountsAndSurviveARoundTrip() {
    List<Map<String, String>> rows = Corpus.rows("fsm/expected.tsv");
    assertThat(rows).isNotEmpty();
    Settings strict =
        Settings.defaults()
            .withWarnings(
                warning -> {
                  throw new AssertionError(warning);
                });
    for (Map<String, String> row : rows) {
      Lts lts = Lts.read(Input.of(Corpus.path("fsm/" + row.get("file"))), strict);
      boolean deadlockFree = lts.summary().deadlockCount() == 0;
      assertThat(List.of(lts.stateCount(), lts.transitionCount(), deadlockFree))
          .as(row.get("file"))
          .map(Object::toString)
          .containsExactly(row.get("states"), row.get("transitions"), row.get("deadlock_free"));
      Lts again = Models.read(Models.text(lts, LtsFormat.FSM, strict));
      assertThat(Models.content(again)).isEqualTo(Models.content(lts));
      assertThat(again.name(lts.stateCount() - 1)).isEqualTo(lts.name(lts.stateCount() - 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cadp.aut, 2", "extra-lines.aut, 2", "inner-quotes.aut, 1", "late-start.aut, 2",
    "latin1.aut, 1", "line.aut.gz, 3", "lists.fsm, 1", "unquoted.aut, 2",
    "utf16.aut, 3", "windows.aut, 3"
  })
  void casesAreRead(String file, int transitions) {
    assertThat(Lts.read(Corpus.path("cases/" + file)).transitionCount()).isEqualTo(transitions);
  }

  @ParameterizedTest
  @CsvSource({
    "bad-state.aut, bad-state.aut:3",
    "coin.aut, probabilistic",
    "cut-short.aut, but the file has 2",
    "cut-short.aut.gz, cut-short.aut.gz",
    "empty.aut, is empty",
    "huge-header.aut, but the file has 1"
  })
  void casesAreRefused(String file, String message) {
    Input input = Input.of(Corpus.path("cases/" + file));
    assertThatThrownBy(() -> Lts.read(input))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
