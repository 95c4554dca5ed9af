package org.paritykit.mucalc.lts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.process.ProcessSpecification;

class HidingTest {
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Settings settings = Settings.defaults().withWarnings(warnings::add);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          a ~ tau ~ a
          ab ~ ab ~ tau
          tau ~ tau ~ tau
          a(1, b) ~ tau ~ a(1, b)
          b(a) ~ b(a) ~ tau
          b(x || a, !a) ~ b(x || a, !a) ~ tau
          b | a(1)|c|a(2) ~ b|c ~ a(1)|a(2)
          b | c ~ b | c ~ tau
          a|b @ 3 ~ b @ 3 ~ a @ 3
          a @ 1 / 2 ~ tau @ 1 / 2 ~ a @ 1 / 2
          a !1 !TRUE ~ tau ~ a !1 !TRUE
          b !"x|a" ~ b !"x|a" ~ tau
          """)
  void actionsGoByTheirNames(String label, String withoutA, String onlyA) {
    Lts step = Lts.builder().addTransition(0, label, 1).build();
    assertThat(step.hide(Set.of("a"), settings).label(0, 0)).isEqualTo(withoutA);
    assertThat(step.keep(Set.of("a"), settings).label(0, 0)).isEqualTo(onlyA);
  }

  @Test
  void hiddenStepsShareTheLabelThatTheModelUses() {
    Lts model =
        Lts.builder()
            .addTransition(0, "PUT !1", 1)
            .addTransition(1, "i", 2)
            .addTransition(2, "GET !1", 0)
            .addTransition(2, "DROP", 0)
            .build();
    Lts hidden = model.withHidden("i").hide(Set.of("PUT"), settings);
    assertThat(hidden.labels()).containsExactly("i", "GET !1", "DROP");
    assertThat(hidden.keep(Set.of("GET"), settings).summary().labelCounts())
        .hasSize(2)
        .containsEntry("i", 3);
    assertThat(hidden.target(1, 0)).isEqualTo(2);
    assertThat(model.label(0, 0)).isEqualTo("PUT !1");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aNameThatNoLabelHasGetsAWarning() {
    Lts.builder().addTransition(0, "send(1)", 0).build().keep(Set.of("send", "sned"), settings);
    assertThat(warnings).singleElement().asString().contains("'sned'");
  }

  @Test
  void aHiddenStepOfASpecificationStillTellsWhoTookIt() {
    String bell = "act ring, rest; proc Bell = ring . rest . Bell; init Bell;";
    Lts hidden =
        Lts.explore(ProcessSpecification.parse(bell).stateGraph()).hide(Set.of("rest"), settings);
    assertThat(hidden.rows().names.moves(1, "tau", 0)).singleElement().asString().contains("rest");
  }
}
