package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.paritykit.cli.testing.Waiting;

class ViewEditBrowserTest extends InView {
  @Test
  void anEditBringsNewVerdictsAndKeepsTheRunAsFarAsItGoes() throws IOException {
    view(file("desk.mcrl2", DESK) + NO_DEADLOCK);
    await("#checks .badge", "false");
    press("1", "1", "2", "2");

    file("desk.mcrl2", DESK.replace("c == 2", "c == 3"));
    await("#checks .badge", "true");
    await("#run code", "call(1)", "serve(1)", "call(2)");
    await(
        "#notice span",
        "The model has changed. It keeps 3 of the run's 4 steps, and then cannot do kick.");

    file("desk.mcrl2", DESK);
    await("#checks .badge", "false");
    await("#run li:not(.ahead) code", "call(1)", "serve(1)", "call(2)", "kick");
  }

  @Test
  void allErrorsAreMarkedInTheSourceAndNoOldVerdictStays() throws IOException {
    view(file("desk.mcrl2", DESK) + NO_DEADLOCK);
    await("#checks .badge", "false");
    press("1");

    file("desk.mcrl2", DESK.replace("ask(id)", "aks(id)").replace("hear(c)", "haer(c)"));
    await("#source .error-place", "aks", "haer");
    assertThat(browser.find("#source").isDisplayed()).isTrue();
    assertThat(browser.texts("#problems .link")).containsExactly("line 3", "line 4");
    assertThat(browser.texts("#checks .badge")).containsExactly("?");
    press("1");

    file("desk.mcrl2", DESK.replace("mod 3", "mod 4"));
    await("#checks .badge", "false");
    await("#problems li");
    awaitIdle();
    assertThat(run()).containsExactly("call(1)", "serve(1)");
    assertThat(browser.find("#graph").isDisplayed()).isTrue();
  }

  @Test
  void aModelThatIsBrokenFromTheStartCanBeMended() throws IOException {
    view(file("m.aut", "des (0,1,2)\n(0,a,oops)\n"));
    assertThat(text("#problems")).contains("m.aut:2:", "(0,a,oops)");
    press("r", Keys.ARROW_LEFT, "h", "0", "c", "s");
    assertThat(text("#notice")).isEmpty();
    file("m.aut", "des (0,1,2)\n(0,a,1)\n");
    await("#steps code", "a");
    Files.delete(folder.resolve("m.aut"));
    Waiting.untilAsserted(() -> assertThat(text("#problems")).contains("no such file"));
  }

  @Test
  void anEditedFormulaIsCheckedAgainAndEndsItsPlay() throws IOException {
    view(file("desk.mcrl2", DESK) + file("f.mcf", "[true]<true>true"));
    click("#checks .link", "Play against the proof");
    file("f.mcf", "[true]\n<kcik>true");
    await("#checks .badge", "error");
    await("#steps-title", "Possible steps");
    press("f");
    await("#formula-text [data-number='2'] .error-place", "kcik");
    file("f.mcf", "[true]\n<kick>true");
    await("#formula-head .badge", "false");
  }
}
