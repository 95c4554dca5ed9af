package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.paritykit.cli.testing.Run;

class ViewWalkBrowserTest extends InView {
  @Test
  void keysTakeStepsAndTheComponentsShowWhatChanged() throws IOException {
    view(file("desk.mcrl2", DESK));
    assertThat(steps()).containsExactly("call(1)", "call(2)");
    assertThat(text("#steps small")).contains("Customer[2]: ask · Desk: hear");

    press(Keys.ARROW_DOWN, Keys.ENTER);
    assertThat(browser.texts("#components .moved b")).containsExactly("Customer[2]", "Desk");
    assertThat(text("#components .moved")).contains("did: hear(2)", "line 5");

    press("1");
    assertThat(run()).containsExactly("call(2)", "serve(2)");
    assertThat(browser.texts("#components mark, #components .was"))
        .containsExactly("served = 1", " was 0");

    press(Keys.ARROW_LEFT, "2");
    assertThat(text("#steps-note")).startsWith("Deadlock");
    assertThat(text("#components")).contains("waits for: ask(1)");
    assertThat(browser.texts("#graph .node.deadlock.active")).hasSize(1);
  }

  @Test
  void goingBackAndOnAnotherWayKeepsBothBranches() throws IOException {
    view(file("desk.mcrl2", DESK));
    press("1", "1", Keys.HOME, "2");
    assertThat(run()).containsExactly("call(2)");
    click("#run .branch", "branch 2 of 2");
    press(Keys.END);
    assertThat(run()).containsExactly("call(1)", "serve(1)");
    press("b");
    assertThat(run()).containsExactly("call(2)");
    click("#undo");
    assertThat(run()).isEmpty();
    press(Keys.ARROW_RIGHT);
    assertThat(run()).containsExactly("call(2)");

    load();
    assertThat(run()).containsExactly("call(2)");
    assertThat(text("#run .branch")).isEqualTo("branch 2 of 2");
  }

  @Test
  void aSearchFindsStepsByLabelOrComponent() throws IOException {
    view(file("desk.mcrl2", DESK));
    press("/", "customer[2]");
    assertThat(steps()).containsExactly("call(2)");
    press(Keys.ENTER, "KICK");
    assertThat(steps()).containsExactly("kick");
    press("x");
    assertThat(text("#steps-note")).isEqualTo("Nothing matches the search.");
    press(Keys.ESCAPE);
    assertThat(steps()).containsExactly("serve(2)", "kick");
  }

  @Test
  void aSearchReachesStepsThatAreTooManyToList() throws IOException {
    view(file("wide.mcrl2", "act a: Nat; init sum n: Nat. (n < 2000) -> a(n);"));
    assertThat(text("#steps-note")).startsWith("And 1,500 more");
    press("/", "1999", Keys.ENTER);
    assertThat(run()).containsExactly("a(1999)");
  }

  @Test
  void theSourceAndTheChartShowWhoMoved() throws IOException {
    view(file("desk.mcrl2", DESK));
    press("2", "s");
    assertThat(browser.texts("#source [data-number='5'] .owner.moved")).containsExactly("Desk");
    assertThat(browser.texts("#source [data-number='3'] .owner"))
        .containsExactly("Customer[1]", "Customer[2]");

    press("1", "c");
    assertThat(browser.texts("#chart .label")).containsExactly("call(2)", "serve(2)");
    String whoMoves =
        """
        const heads = [...document.querySelectorAll('.chart-head .node')];
        return [...document.querySelectorAll('#chart .dot')].map(dot => heads.find(head =>
            Math.abs(head.transform.baseVal[0].matrix.e - dot.cx.baseVal.value) < 1).textContent);
        """;
    assertThat(browser.run(whoMoves)).isEqualTo(List.of("Customer[2]", "Desk", "Desk"));
    click("#save-svg");
    assertThat(downloaded("desk-chart.svg")).contains(">hear(2)<");
  }

  @Test
  void theChartOfManyComponentsFitsTheirNames() throws IOException {
    view(
        file("many.mcrl2", "act a; proc P = a . P; init allow({a}, P" + " || P".repeat(11) + ");"));
    press("c");
    assertThat(browser.texts("#chart .name")).hasSize(12);
    String box = "const box = document.getElementById('view-chart');";
    assertThat(browser.run(box + "return box.scrollWidth <= box.clientWidth")).isEqualTo(true);
  }

  @Test
  void aSavedRunComesBackThroughTheSameStates() throws IOException {
    String model = file("fork.aut", "des (0,4,4)\n(0,a,1)\n(0,a,2)\n(1,b,3)\n(2,c,3)\n");
    view(model);
    press("2");
    click("#save-run");
    downloaded("fork.trace");
    press(Keys.HOME, "1");
    browser.find("#run-file").sendKeys(folder.resolve("fork.trace").toString());
    await("#state-title", "State 2");
    String replay = "simulate" + model + "--json --trace '" + folder.resolve("fork.trace") + "'";
    assertThat(Run.of(replay).answer()).contains("\"enabled\":[\"c\"]");

    file("other.trace", "a\nb\nb\n");
    browser.find("#run-file").sendKeys(folder.resolve("other.trace").toString());
    await("#notice span", "The model follows this run for 2 steps. Then it cannot do b.");
    assertThat(run()).containsExactly("a", "b");
  }

  @Test
  void aStepThatCannotBeWorkedOutIsNoDeadlock() throws IOException {
    view(file("bad.mcrl2", "map f: Nat -> Bool; act a, b; init a . (f(1) -> b);"));
    press("1");
    assertThat(text("#steps-note")).contains("Error", "f(1)").doesNotContain("Deadlock");
    click("#scope-whole");
    await("#graph-facts", "Only a part, near the start: 2 states, 1 transition, no deadlock in it");
  }

  @Test
  void thePageFitsASmallLaptopAndTabReachesItsParts() throws IOException {
    view(file("desk.mcrl2", DESK) + NO_DEADLOCK);
    await("#checks .badge", "false");
    press("1");
    String size = "const page = document.documentElement;";
    assertThat(browser.run(size + "return [page.scrollWidth, page.scrollHeight]"))
        .isEqualTo(List.of(1366L, 650L));
    String focused =
        "const e = document.activeElement;"
            + "return getComputedStyle(e).outlineStyle === 'none' ? '' : e.id || e.textContent";
    List<Object> stops = new ArrayList<>();
    for (int tab = 0; tab < 20; tab++) {
      browser.press(Keys.TAB);
      stops.add(browser.run(focused));
    }
    assertThat(stops)
        .containsSubsequence("undo", "tab-graph", "scope-whole", "graph", "Counterexample");
  }
}
