package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.END;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The page of a check shows the run or the tree that {@code --explain} prints. */
class RunsBrowserTest extends InBrowser {
  private static final String ENDS = "-e 'mu X. [true]X'";
  private static final String NEVER_STARVES = "-e 'mu X. ([serve]false || [!serve]X)'";

  @ParameterizedTest
  @CsvSource({"36, 41", "0, 75", "75, 1", "3, 150", "30, 30", "22, 48", "300, 500"})
  void aLoopIsClosedHoweverLong(int stem, int loop) throws IOException {
    List<String> transitions = path(stem + loop - 1);
    transitions.add((stem + loop - 1) + ",back," + stem);
    String explanation = open("check" + model(transitions) + ENDS + " --explain").out();

    assertThat(arrows()).endsWith((stem + loop - 1) + " back " + stem);
    assertDrawnAsOnePath(stem + loop);
    assertListed(explanation, stem + loop);
    assertThat(browser.texts("#graph .arrow.gap").isEmpty()).isEqualTo(stem + loop <= 60);
    browser.press(END);
    assertThat(browser.texts("#graph .node.active > text")).containsExactly("" + stem);
    assertThat(browser.texts("#graph .node:not(.visited)")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 61, 200, 201, 5000})
  void aTraceReachesItsDeadlock(int length) throws IOException {
    String explanation =
        open("check" + model(path(length)) + "-e '[true*]<true>true' --explain").out();

    assertDrawnAsOnePath(length);
    assertListed(explanation, length);
    browser.press(END);
    assertThat(browser.texts("#graph .node.active > text")).containsExactly("" + length);
    assertThat(browser.texts("#steps li")).last().asString().endsWith("a deadlock.");
  }

  @Test
  void aStepThatIsNotDrawnMarksItsGap() throws IOException {
    open("check" + model(path(100)) + "-e '[true*]<true>true'");
    browser.find("#steps .in-gap + .in-gap").click();
    assertThat(browser.texts("#steps [aria-current=true]")).containsExactly("22. go21 → state 22");
    assertThat(browser.texts("#graph .active text")).containsExactly("60 steps");
  }

  @Test
  void aSideConditionIsNoStepOfTheLoop() throws IOException {
    List<String> transitions = List.of("0,tick,1", "1,tock,0", "0,serve,2", "1,serve,2");
    open("check" + model(transitions) + NEVER_STARVES);

    assertThat(browser.texts("#steps li:not(.side) code")).containsExactly("tick", "tock");
    assertThat(browser.texts("#steps .side"))
        .hasSize(4)
        .startsWith(
            "Side condition, not a step of the runstate 0[serve]false fails.",
            "could do serve → state 2");
    browser.press(END);
    assertThat(browser.texts("#graph .arrow.side text")).containsExactly("serve", "serve");
    assertThat(browser.texts("#graph .arrow.visited text")).containsExactly("tick", "tock");
  }

  @Test
  void sideConditionsDoNotCrowdOutALongLoop() throws IOException {
    List<String> transitions = path(149);
    transitions.add("149,back,0");
    IntStream.range(0, 150).forEach(state -> transitions.add(state + ",serve," + (150 + state)));
    open("check" + model(transitions) + NEVER_STARVES);

    assertDrawnAsOnePath(150);
    assertThat(browser.texts("#steps .number")).hasSize(150);
    assertThat(browser.texts("#steps .side")).last().asString().contains("left out from here on");
    assertThat(browser.texts("#graph .tag")).hasSameSizeAs(browser.texts("#graph .node"));
  }

  @Test
  void theCasesOfATreeDoNotReadAsOneRun() throws IOException {
    open("check" + model(List.of("0,a,1", "0,b,2", "1,c,0", "2,c,0")) + "-e '[true]<c>true'");
    assertThat(browser.texts("#steps em"))
        .containsExactly("Case 1 of 2, from state 0", "Case 2 of 2, from state 0");
    assertThat(browser.texts("#steps .number")).isEmpty();
  }

  @Test
  void aLargeTreeAfterALongStemShowsItsBranchesAndNoFalseDeadlock() throws IOException {
    List<String> transitions = path(300);
    transitions.addAll(List.of("300,back,100", "100,other,101"));
    open("check" + model(transitions) + "-e '[true*]<true>true'");

    assertThat(arrows()).contains("3 94 steps 97", "101 go101 102");
    assertThat(browser.texts("#graph .arrow text")).contains("other").doesNotContain("go3");
    assertThat(browser.texts("#graph .tag")).containsExactly("…");
  }

  @Test
  void aFixpointWithoutAStepIsNoLoop() throws IOException {
    open("check" + model(path(1)) + "-e '[true] mu X. X'");
    assertThat(browser.texts("#summary, #steps"))
        .allMatch(text -> text.contains("without a step") && !text.contains("loop"));
  }

  /** Each arrow starts where the last one ended, and with their gaps they make up the run. */
  private static void assertDrawnAsOnePath(int length) {
    String state = "0";
    int steps = 0;
    for (String arrow : arrows()) {
      assertThat(arrow).startsWith(state + " ");
      steps += arrow.contains(" steps ") ? countIn(arrow.substring(state.length() + 1)) : 1;
      state = arrow.substring(arrow.lastIndexOf(' ') + 1);
    }
    assertThat(steps).isEqualTo(length);
  }

  /** The list has the steps that were printed, and accounts for the others. */
  private static void assertListed(String explanation, int length) {
    List<String> printed =
        Pattern.compile("--(\\w+)-->").matcher(explanation).results().map(m -> m.group(1)).toList();
    assertThat(browser.texts("#steps code")).isEqualTo(printed);
    assertThat(explanation).isEqualTo("false\n" + browser.texts("#explanation pre").get(0));
    int skipped = browser.texts("#steps .skip em").stream().mapToInt(text -> countIn(text)).sum();
    assertThat(printed.size() + skipped).isEqualTo(length);
    assertThat(browser.texts("#steps .number")).last().isEqualTo(length + ". ");
  }

  private static int countIn(String text) {
    return Integer.parseInt(text.substring(0, text.indexOf(' ')).replace(",", ""));
  }

  private static List<String> path(int length) {
    List<String> transitions = new ArrayList<>();
    for (int state = 0; state < length; state++) {
      transitions.add(state + ",go" + state + "," + (state + 1));
    }
    return transitions;
  }

  /** Writes a model of transitions such as {@code 0,a,1}. */
  private String model(List<String> transitions) throws IOException {
    StringBuilder lines = new StringBuilder();
    int highest = 0;
    for (String transition : transitions) {
      lines.append('(').append(transition).append(")\n");
      highest = Math.max(highest, Integer.parseInt(transition.replaceAll(".*,", "")));
    }
    return file("model.aut", "des (0," + transitions.size() + "," + (highest + 1) + ")\n" + lines);
  }
}
