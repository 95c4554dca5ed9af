package org.paritykit.model.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Settings;

class SpellingTest {
  @ParameterizedTest
  @CsvSource({"solve,solve,0", "slove,solve,1", "sole,solve,1", "'',ab,2", "kitten,sitting,3"})
  void countsEditsUpToTheBound(String from, String to, int edits) {
    assertThat(Spelling.distance(from, to, 9)).isEqualTo(edits);
    assertThat(Spelling.distance(to, from, 1)).isEqualTo(Math.min(edits, 2));
  }

  @Test
  void offersAnOptionThatIsMistypedOrAbridged() {
    List<String> options = List.of("--report", "--algorithm");
    assertThat(Spelling.hint("--reprot", options)).isEqualTo("Did you mean --report? ");
    assertThat(Spelling.hint("-alg", options)).isEqualTo("Did you mean --algorithm? ");
    assertThat(Spelling.hint("--json", options)).isEmpty();
  }

  @Test
  void offersTheSameActionWithOtherArguments() {
    List<String> labels = List.of("open", "send(first, true)", "send(second, false)");
    assertThat(Spelling.nearest(labels, "send", Settings.defaults()))
        .isEqualTo("'send(first, true)', 'send(second, false)'");
    assertThat(Spelling.nearest(labels, "acknowledge", Settings.defaults())).isEmpty();
  }
}
