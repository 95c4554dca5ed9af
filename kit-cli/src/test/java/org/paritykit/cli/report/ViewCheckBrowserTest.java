package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.paritykit.cli.testing.Waiting;

class ViewCheckBrowserTest extends InView {
  @Test
  void aCounterexampleOpensAsARunThatOneCanBranchOff() throws IOException {
    view(file("desk.mcrl2", DESK) + NO_DEADLOCK + file("one.mcf", "% expect: false\n<true>true"));
    await("#checks .badge", "false", "true");
    assertThat(browser.texts("#checks .remark")).containsExactly("expected false");
    click("#checks .link", "Counterexample");
    assertThat(run()).containsExactly("call(2)", "kick");
    press(Keys.ARROW_LEFT, "1");
    assertThat(run()).containsExactly("call(2)", "serve(2)");
    assertThat(text("#run .branch")).isEqualTo("branch 2 of 2");
    press("f");
    Waiting.untilAsserted(() -> assertThat(text("#explanation")).contains("a deadlock"));
  }

  @Test
  void aLassoKeepsItsLoopAndItsStatesThoughTheLabelsAreAlike() throws IOException {
    String model = "des (0,5,4)\n(0,a,1)\n(0,a,2)\n(1,done,1)\n(2,b,3)\n(3,c,2)\n";
    view(file("m.aut", model) + "--ltl 'F done'");
    click("#checks .link", "Counterexample");
    assertThat(browser.texts("#run .loop code")).containsExactly("b", "c");
    assertThat(text("#state-title")).isEqualTo("State 2");
    click("#save-run");
    assertThat(downloaded("m.trace")).endsWith("% loop\nb\nc\n");
  }

  @Test
  void anEndlessCheckShowsProgressLetsOneWalkAndCanBeCancelled() throws IOException {
    view(file("counter.mcrl2", COUNTER) + NO_DEADLOCK + "-e '<true>true'");
    Waiting.untilAsserted(() -> assertThat(text("#checks .progress")).contains("exploring"));
    press("1", "1");
    assertThat(steps()).containsExactly("up(2)");
    click("#checks .link", "Cancel");
    await("#checks .badge", "?", "true");
    click("#checks .link", "Check again");
    await("#checks .badge", "…", "true");
  }

  @Test
  void fairnessCounts() throws IOException {
    String model = file("m.mcrl2", "act wait, go; proc P = wait . P + go . P; init P;");
    view(model + "--ltl 'F go' --fair go");
    await("#checks .badge", "true");
  }

  @Test
  void aCheckEndsAtItsTimeout() throws IOException {
    view(file("counter.mcrl2", COUNTER) + NO_DEADLOCK + "--timeout 0.2");
    await("#checks small", "out of time");
  }

  @Test
  void theProofAnswersEachMoveOfTheDoubter() throws IOException {
    view(file("desk.mcrl2", DESK) + "-e '[true]<serve(1) || serve(2)>true'");
    click("#checks .link", "Play against the proof");
    for (int customer = 1; customer <= 2; customer++) {
      assertThat(text("#steps-title")).isEqualTo("Your move");
      assertThat(steps()).containsExactly("call(1)", "call(2)");
      press(String.valueOf(customer));
      assertThat(run()).containsExactly("call(" + customer + ")", "serve(" + customer + ")");
      assertThat(browser.texts("#run .who")).startsWith("", "You").endsWith("Proof");
      assertThat(text("#play-claim")).startsWith("You have lost");
      assertThat(text("#play-formula mark")).isEqualTo("true");
      assertThat(text("#components mark")).isEqualTo("served = 1");
      click("#undo");
    }
    press(Keys.ARROW_RIGHT, Keys.ESCAPE);
    assertThat(text("#steps-title")).isEqualTo("Possible steps");
    assertThat(run()).containsExactly("call(2)", "serve(2)");
  }

  @Test
  void aPlayInWhichTheDoubterHasNoSayGoesMoveByMove() throws IOException {
    view(file("m.mcrl2", "act a, b; init a . b . delta + a . delta;") + "-e '[a]<b>true'");
    click("#checks .link", "Play against the proof");
    assertThat(text("#steps-title")).isEqualTo("The proof's move");
    press(Keys.ENTER);
    assertThat(text("#state-title")).endsWith("a deadlock");
    assertThat(text("#play-formula mark")).isEqualTo("<b>true");
  }

  @Test
  void aProjectBringsItsFormulasAndEquivalences() throws IOException {
    file("p_spec.mcrl2", "act a; proc P = a . P; Q = a . a . Q; init P;");
    Files.createDirectory(folder.resolve("properties"));
    file("properties/stops.mcf", "<true*>[true]false");
    file("properties/same.equ", "P\n#####\nStrong Bisimulation\n#####\nQ\n");
    String project =
        "<root><spec>p_spec.mcrl2</spec><properties><property>stops</property>%s</properties></root>";
    view(file("p.mcrl2proj", project.formatted("")));
    await("#checks .row", "falsestops");
    file("p.mcrl2proj", project.formatted("<property>same</property>"));
    await("#checks .row", "falsestops", "truesame");
  }

  @Test
  void aStateSpaceTakesDeclarationsAndAHiddenLabel() throws IOException {
    view(
        file("m.aut", "des (0,2,3)\n(0,i,1)\n(1,\"put(3)\",2)\n")
            + "--hidden i -e 'exists n: Nat. <tau . put(n + 1)>true' --spec"
            + file("data.mcrl2", "act put: Nat;"));
    await("#checks .badge", "true");
  }
}
