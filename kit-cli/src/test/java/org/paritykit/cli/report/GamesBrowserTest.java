package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.HOME;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of a game or a system has the file's priorities, and both ends of a long proof. */
class GamesBrowserTest extends InBrowser {
  private static final String PRIORITIES = "#graph .node > .main";

  @Test
  void aLongChainOfEquationsShowsItsStartAndItsEnd() throws IOException {
    String system = "pbes nu Low(k: Nat) = val(k != 250) && Low(k + 1); init Low(0);";
    String printed = open("bes" + file("low.txt", system) + "--explain").out();

    assertThat(arrows())
        .hasSize(29)
        .contains("Low(0) -> Low(1)", "Low(14) 221 nodes Low(236)", "Low(249) -> Low(250)");
    assertThat(browser.texts("#steps .skip")).containsExactly("221 nodes left out");
    assertThat(browser.texts("#graph .tag")).isEmpty();
    assertThat(printed).isEqualTo("false\n" + browser.texts("#explanation pre").get(0) + "\n");
    browser.press(END);
    assertThat(browser.texts("#graph .active .main")).containsExactly("Low(250)");
  }

  @Test
  void aProofThatBranchesStillShowsItsFarEnd() throws IOException {
    String system =
        "pbes mu A(k: Nat) = val(k == 90) || (B(k) && A(k + 1)); mu B(k: Nat) = val(k == 0) || B(Int2Nat(k - 1)); init A(0);";
    open("bes" + file("comb.txt", system));
    assertThat(browser.texts("#steps b")).contains("A(0)", "A(90)");
    assertThat(browser.texts("#steps .skip")).hasSize(1);
    assertThat(browser.texts("#graph .tag")).isNotEmpty();
  }

  @Test
  void theBoldArrowIsTheOperandThatTheExplanationNames() throws IOException {
    String system = "pbes nu X = Y || Z; nu Y = X; nu Z = true; init X;";
    assertThat(open("bes" + file("or.txt", system) + "--explain").out()).contains("because Z");
    Object index =
        browser.run(
            "return [...document.querySelectorAll('#graph .arrow')].findIndex(a => a.matches('.bold'))");
    assertThat(arrows().get(((Number) index).intValue())).isEqualTo("X -> Z");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 'highest priority on the loop is 9, in node 150', 150",
    "--min-parity, 'lowest priority on the loop is 2, in node 120', 120"
  })
  void aLongLoopIsClosedAndHasTheNodeThatDecidesIt(String option, String rule, int decider)
      throws IOException {
    StringBuilder game = new StringBuilder();
    for (int node = 0; node < 200; node++) {
      int priority = node == 150 ? 9 : node == 120 ? 2 : 5;
      game.append("%d %d %d %d;\n".formatted(node, priority, node % 2, node < 199 ? node + 1 : 80));
    }
    open("solve" + file("ring.pg", game.toString()) + option);

    assertThat(arrows()).contains("0 -> 1", "199 -> 80");
    assertThat(browser.texts("#steps b")).contains("node " + decider);
    assertThat(browser.texts("#notes p").get(0)).contains("loops back to node 80", rule);
  }

  @ParameterizedTest
  @CsvSource({"7", "2147483647", "18446744073709551615"})
  void aMinParityGameKeepsItsPriorities(String highest) throws IOException {
    open("solve" + file("min.pg", "0 2 0 1;\n1 " + highest + " 1 2;\n2 3 0 0;") + "--min-parity");
    assertThat(browser.texts(PRIORITIES)).containsExactly("2", highest, "3");
    assertThat(browser.texts("#verdict")).containsExactly("Even wins");
    assertThat(browser.texts("#summary, #legend")).allMatch(text -> text.contains("lowest"));
    browser.press(HOME);
    assertThat(browser.texts("#graph .tag")).containsExactly("2", highest, "3");
  }

  @ParameterizedTest
  @CsvSource({"'', 8, highest", "'', 99999999999, highest", "--min-parity, 8, lowest"})
  void aParameterKeepsItsPriorityAndHasNoLoop(String option, String priority, String rule)
      throws IOException {
    String game = file("given.pg", "0 " + priority + " 0 1;\n1 6 0 0,2;\n2 4 0 2;");
    open("solve" + game + "--parameters" + file("given.txt", "1 1;") + option);

    assertThat(browser.texts(PRIORITIES)).containsExactly(priority, "6", "4");
    assertThat(browser.texts("#graph .node.odd .tag")).containsExactly("given");
    assertThat(arrows()).containsExactlyInAnyOrder("0 -> 1", "2 -> 2");
    assertThat(browser.texts("#facts li")).contains("edges 4");
    assertThat(browser.texts("#legend").get(0)).contains(rule);
  }

  @Test
  void aGameThatIsReadAsASystemKeepsItsPriorities() throws IOException {
    open("bes" + file("system.pg", "0 12 0 1;\n1 8 1 2;\n2 5 0 0;"));
    assertThat(browser.texts("#graph .node > text"))
        .containsExactly("X0", "12", "X1", "8", "X2", "5");
    browser.press(HOME);
    assertThat(browser.texts("#graph .tag")).containsExactly("8–12", "8–12", "5");
  }
}
