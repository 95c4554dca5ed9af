package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.paritykit.cli.testing.Waiting;
import org.w3c.dom.Document;

class ViewGraphBrowserTest extends InView {
  /** Two counters to 29, which stop when both are there. */
  private static final String GRID =
      "act a, b; proc A(n: Nat) = (n < 29) -> a . A(n + 1); B(n: Nat) = (n < 29) -> b . B(n + 1);"
          + "init allow({a, b}, A(0) || B(0));";

  private static void awaitLayout() {
    awaitScript("document.getElementById('graph').dataset.settled === 'true'");
    awaitIdle();
  }

  @Test
  void theGraphGrowsAndItsStatesKeepTheirPlaces() throws IOException {
    view(file("desk.mcrl2", DESK));
    String places =
        "return [...document.querySelectorAll('#graph .visited')]"
            + ".map(node => node.textContent + node.getAttribute('transform')).join(' ')";
    press("1");
    String before = (String) browser.run(places);
    press("1", "2");
    assertThat(text("#graph-facts")).isEqualTo("4 states visited");
    assertThat((String) browser.run(places)).startsWith(before);
    browser.clickAt("#graph .node.visited");
    awaitIdle();
    assertThat(run()).isEmpty();
  }

  @Test
  void theWholeGraphMarksDeadlocksAndLeadsThere() throws IOException {
    view(file("desk.mcrl2", DESK));
    click("#scope-whole");
    awaitLayout();
    assertThat(text("#graph-facts")).isEqualTo("10 states, 15 transitions, 1 deadlock");
    assertThat(browser.texts("#graph .node")).hasSize(10);
    browser.clickAt("#graph .node.deadlock");
    awaitIdle();
    assertThat(run()).containsExactly("call(2)", "kick");
  }

  @Test
  void aLargeGraphIsAnOverviewUntilOneZoomsIn() throws IOException {
    view(file("grid.mcrl2", GRID));
    click("#scope-whole");
    awaitLayout();
    assertThat(text("#graph-facts")).isEqualTo("900 states, 1,740 transitions, 1 deadlock");
    assertThat(browser.texts("#graph .node")).isEmpty();
    String hasRed =
        """
        const canvas = document.getElementById('overview');
        const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.some((red, at) => at % 4 === 0 && red > 150 && data[at + 1] < 60 && data[at + 3] === 255);
        """;
    assertThat(browser.run(hasRed)).isEqualTo(true);

    click("#to-deadlock");
    assertThat(run()).hasSize(58);
    press("h");
    assertThat(browser.texts("#graph .node.active.deadlock")).containsExactly("899");
    assertThat(browser.texts("#graph .node")).hasSizeBetween(2, 160);

    click("#save-svg");
    assertThat(downloaded("grid-whole.svg").split("<g class=\"node", -1)).hasSize(901);
  }

  @Test
  void ofAnInfiniteModelTheStartIsShownAndItsReductionCanBeCancelled() throws IOException {
    view(file("counter.mcrl2", COUNTER));
    click("#scope-whole");
    await(
        "#graph-facts",
        "Only a part, near the start: 5,000 states, 4,999 transitions, no deadlock in it");
    click("#scope-reduced");
    await("#busy button", "Cancel");
    press("1");
    assertThat(steps()).containsExactly("up(1)");
    click("#busy button");
    await("#graph-facts", "Cancelled.");
  }

  @Test
  void hidingActionsReducesTheModel() throws IOException {
    view(file("desk.mcrl2", DESK));
    click("#scope-reduced");
    await("#graph-facts", "4 states, 5 transitions");
    await("#actions code", "call", "kick", "serve");
    click("#actions input[value=serve]");
    await("#graph-facts", "3 states, 4 transitions");
    click("#show-none");
    await("#graph-facts", "1 state, 0 transitions");
    click("#actions input[value=kick]");
    await("#graph .arrow text", "kick");
  }

  @Test
  void whatTheCallHidesStaysHidden() throws IOException {
    view(file("desk.mcrl2", DESK) + "--keep call,kick");
    click("#scope-reduced");
    await("#actions code", "call", "kick");
    click("#actions input[value=call]");
    await("#graph .arrow text", "kick");
  }

  @Test
  void usersTextStaysTextOnThePageAndInTheSavedPicture() throws Exception {
    String label = "</text><script>alert(1)</script>&amp;";
    view(
        file("<img src=x>.aut", "des (0,1,2)\n(0,\"" + label + "\",1)\n")
            + file("<b>.mcf", "% <img src=x>\n[true]false"));
    assertThat(steps()).containsExactly(label);
    click("#checks .link", "Counterexample");
    press("f");
    Waiting.untilAsserted(() -> assertThat(text("#view-formula")).contains(label, "<b>.mcf"));
    assertThat(browser.texts("body img, body script")).isEmpty();

    press("g");
    click("#save-svg");
    downloaded("_img src=x_-walked.svg");
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("_img src=x_-walked.svg").toFile());
    assertThat(picture.getElementsByTagName("script").getLength()).isZero();
    assertThat(picture.getDocumentElement().getTextContent())
        .contains(label, ".node")
        .doesNotContain("var(");
  }
}
