package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.paritykit.model.testing.Corpus;

/** The page that shows two models side by side. */
class ComparisonBrowserTest extends InBrowser {
  private static final String RELAY =
      " '" + Corpus.projectRoot().resolve("examples/relay.mcrl2") + "' ";

  private static List<String> currentStates() {
    return browser.texts(".pane .node.active > text");
  }

  @Test
  void bothModelsFollowTheTrace() {
    open(
        "compare" + RELAY + "--init Leaky --init 'Queue([])' --hide pass --preorder weak-failures");
    assertThat(browser.texts(".pane h2")).containsExactly("First: Leaky", "Second: Queue([])");
    assertThat(browser.find("#summary").getText()).contains("refuse get(red)");
    assertThat(browser.texts("#steps li"))
        .hasSize(4)
        .last()
        .asString()
        .contains("tau in the first", "Sieve does tau");
    assertThat(currentStates()).containsExactly("0", "0");
    browser.press(Keys.END);
    assertThat(currentStates()).containsExactly("0", "1");
    assertThat(browser.find("#detail").getText()).contains("Queue (l = [red])");
  }

  @Test
  void aLongTraceShowsItsEndAndLabelsStayText() throws IOException {
    StringBuilder steps = new StringBuilder();
    for (int state = 0; state < 100; state++) {
      steps.append("(" + state + ",\"</script><b>\"," + (state + 1) + ")\n");
    }
    String shorter = file("shorter.aut", "des (0,100,101)\n" + steps);
    String longer = file("longer.aut", "des (0,101,101)\n" + steps + "(100,\"last\",0)\n");
    open("compare" + shorter + longer + "--equivalence bisim");
    assertThat(browser.texts("#notes p")).containsExactly("The first 70 steps are left out.");
    browser.press(Keys.END);
    assertThat(currentStates()).containsExactly("100", "100");
    assertThat(browser.texts("#steps li")).last().isEqualTo("100. </script><b> in both");
  }

  @Test
  void anEquivalenceAndAFormulaShareAPage() throws IOException {
    String same = file("same.equ", "Relay\n#####\nStrong Bisimulation\n#####\nRelay");
    open("check" + RELAY + same + "-e '<put(red)>true'");
    assertThat(currentStates()).hasSize(2);
    browser.find("#results-list button:last-child").click();
    assertThat(browser.texts(".pane")).isEmpty();
    assertThat(browser.texts("#graph .node")).isNotEmpty();
    browser.find("#results-list button").click();
    assertThat(browser.texts("#graph .node")).isEmpty();
    assertThat(currentStates()).hasSize(2);
  }
}
