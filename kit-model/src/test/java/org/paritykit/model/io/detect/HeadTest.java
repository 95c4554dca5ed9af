package org.paritykit.model.io.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.model.io.Input;

class HeadTest {
  private static final Format RECIPE =
      new Format("a recipe", "", "recipe") {
        @Override
        public boolean recognises(Head head) {
          return head.token().equals("start") && head.token().equals("with");
        }
      };

  @Test
  void aFrontEndsOwnFormatIsFoundByContentAndThenByExtension() {
    List<Format> own = List.of(RECIPE);
    assertThat(head("a.pg", "% note\nstart with flour").formatOrExtension(own)).isSameAs(RECIPE);
    assertThat(head("a.recipe", "flour").formatOrExtension(own)).isSameAs(RECIPE);
    assertThat(head("a.recipe", "start 0;").formatOrExtension(own)).isSameAs(Format.GAME);
    assertThatThrownBy(() -> head("a", "start 0;").among(own))
        .hasMessage("a: this is a parity game, but a recipe was expected");
  }

  @Test
  void longCommentsDoNotHideTheFormat() {
    assertThat(head("a", "% licence\n".repeat(20_000) + "block mu").format(List.of()))
        .isSameAs(Format.CADP_SYSTEM);
  }

  @Test
  void aReaderGetsTheLikeliestOfItsFormats() {
    List<Format> models = List.of(Format.AUT, Format.FSM);
    assertThat(head("a.aut", "größe@1(2) Nat").among(models)).isSameAs(Format.FSM);
    assertThat(head("a.fsm", "broken").among(models)).isSameAs(Format.FSM);
    assertThat(head("a", "broken").among(models)).isSameAs(Format.AUT);
    assertThat(head("a", "0 1 1;").among(List.of(Format.CWI_SYSTEM, Format.GAME)))
        .isSameAs(Format.GAME);
  }

  private static Head head(String name, String text) {
    return Head.of(Input.ofText(name, text).source());
  }
}
