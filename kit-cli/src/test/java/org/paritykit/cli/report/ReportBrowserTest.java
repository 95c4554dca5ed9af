package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openqa.selenium.Keys.ARROW_LEFT;
import static org.openqa.selenium.Keys.ARROW_RIGHT;
import static org.openqa.selenium.Keys.END;
import static org.openqa.selenium.Keys.HOME;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bes.EquationSystem;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.report.Report;
import org.paritykit.model.testing.RandomGames;
import org.paritykit.model.testing.SolvedGames;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.mucalc.report.CheckSection;
import org.paritykit.synthesis.ReactiveSpecification;
import org.paritykit.synthesis.Synthesizer;

class ReportBrowserTest extends InBrowser {
  private static final String HOSTILE = "</script><img src=x>\"'\\n\\ &lt;é\u2028";

  private static final String FORMULA = "[true*]<true>true";

  @Test
  void keysButtonsAndClicksStepThroughATrace() {
    open(trace(3));
    assertThat(browser.texts("#verdict, mark")).containsExactly("false", FORMULA);
    browser.press(ARROW_RIGHT, ARROW_RIGHT, ARROW_LEFT);
    assertThat(browser.texts("#graph .active text")).containsExactly("tick(1)", "11");
    browser.find("#next").click();
    assertThat(browser.texts("#graph .node.visited text")).containsExactly("10", "11", "12");
    browser.press(END, ARROW_RIGHT);
    assertThat(browser.texts("mark, #position, #detail code"))
        .containsExactly("<true>true", "4 of 4", "n = 3");
    browser.find("#graph .node").click();
    assertThat(browser.texts("#position")).containsExactly("1 of 4");
  }

  @Test
  void zoomsAndFitsAgain() {
    open(trace(3));
    String fitted = browser.find("#graph > g").getDomAttribute("transform");
    browser.press("+");
    assertThat(browser.find("#graph > g").getDomAttribute("transform")).isNotEqualTo(fitted);
    browser.press("0");
    assertThat(browser.find("#graph > g").getDomAttribute("transform")).isEqualTo(fitted);
  }

  @Test
  void aReplayShowsResetsLevelsAndSize() {
    open(Report.of("cycle", SolvedGames.replay()));
    assertThat(browser.texts("#verdict, #summary"))
        .containsExactly("Odd wins", "Odd wins the game that starts in a.");
    assertThat(browser.texts("#graph .node.odd")).hasSize(3);
    assertThat(browser.texts("#graph .arrow.bold")).hasSize(1);
    assertThat(browser.texts("#graph .node:has(.shape[rx='0']) > text")).containsExactly("2", "b");

    browser.press(HOME, ARROW_RIGHT, ARROW_RIGHT);
    assertThat(browser.texts("#graph .node.active > text")).containsExactly("2", "b");
    assertThat(browser.texts("#graph .node.reset.open.even > text")).containsExactly("0", "a");
    assertThat(browser.texts("#graph .tag")).containsExactly("0", "3", "3");
    assertThat(browser.texts("#graph .arrow.bold")).hasSize(1);
    assertThat(browser.texts("#detail tr")).containsExactly("level∞32", "nodes010");

    browser.press(ARROW_RIGHT);
    assertThat(browser.texts("#graph .tag")).containsExactly("∞", "∞", "∞");
  }

  @Test
  void theReaderSetsTheInputsOfAController() {
    open(synthesis("G (ping <-> X pong) && !pong"));
    assertThat(browser.texts("#verdict")).containsExactly("realizable");
    browser.find("#detail input").click();
    browser.find("#take-step").click();
    assertThat(browser.texts("#answer > *")).containsExactly("The controller will set", "pong = 1");
    browser.find("#detail input").click();
    browser.find("#take-step").click();
    assertThat(browser.texts("li div"))
        .containsExactly(
            "1. You set ping",
            "The controller sets nothing → state 1",
            "2. You set nothing",
            "The controller sets pong → state 0");
    assertThat(browser.texts("#graph .node.active > text")).containsExactly("0");
  }

  @Test
  void theEnvironmentDefeatsTheReadersGuess() {
    open(synthesis("G (pong <-> X ping)"));
    assertThat(browser.texts("#verdict")).containsExactly("unrealizable");
    browser.find("#detail input").click();
    browser.find("#take-step").click();
    assertThat(browser.texts("#answer > *")).containsExactly("The environment has set", "ping = 0");
  }

  @Test
  void usersTextStaysText() {
    CheckSection check = new CheckSection(HOSTILE, true, HOSTILE);
    int state = check.state(0, HOSTILE);
    check.step(0, state, check.transition(state, HOSTILE, state), 0, HOSTILE.length(), HOSTILE);
    check.summary(HOSTILE);
    check.fact(HOSTILE, HOSTILE);

    GameBuilder game = Game.builder();
    game.addNode(Player.ODD, 0, HOSTILE);
    Solution solution = new TextbookSolver().solve(game.build());
    open(Report.join(List.of(Report.of(check), Report.of(HOSTILE, solution))));

    String places = "h1, #facts b, #summary, mark, .arrow text, code, #steps small, .name";
    assertThat(browser.texts(places)).hasSize(10).containsOnly(HOSTILE);
    browser.find("nav button:last-child").click();
    assertThat(browser.texts("#verdict, #steps b")).containsExactly("Even wins", HOSTILE);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void eachFrontEndBringsItsOwnView() {
    Report system =
        EquationSystem.parse("pbes mu X = X; init X;").solve(new TextbookSolver()).report("system");
    open(Report.join(List.of(system, trace(1), Report.of("wheel", SolvedGames.wheel(2)), system)));
    assertThat(browser.texts("nav .badge")).containsExactly("false", "false", "Even wins", "false");
    assertThat(browser.texts("#summary, #list-title, #steps b"))
        .containsExactly("X is false.", "Values", "X");
  }

  @Test
  void aLongTraceIsCutAndSaysSo() {
    open(trace(100_000));
    assertThat(browser.texts("#notes"))
        .singleElement()
        .asString()
        .contains("a part of it: 70 states");
    assertThat(browser.texts("#graph .node")).hasSize(70);
  }

  @Test
  void aLargeGameMarksWhatItLeavesOut() {
    open(Report.of("wheel", SolvedGames.wheel(1000)));
    assertThat(browser.texts("#notes")).singleElement().asString().contains("30 of 1,000 nodes");
    assertThat(browser.texts("#graph .node")).hasSize(30);
    assertThat(browser.texts("#graph .tag")).containsExactly("…");
    assertThat(browser.texts("#graph .arrow.gap text")).containsExactly("970 nodes");
  }

  @Test
  void randomGamesAreDrawnWholeWithNoNodeOnAnother() {
    List<Report> reports = new ArrayList<>();
    for (int seed = 0; seed < 25; seed++) {
      reports.add(Report.of("seed " + seed, new TextbookSolver().solve(RandomGames.of(seed, 20))));
    }
    open(Report.join(reports));
    String overlapping =
        """
        const meet = (a, b) => a !== b &&
            a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return [...document.querySelectorAll('nav button')].filter(tab => {
          tab.click();
          const boxes = [...document.querySelectorAll('#graph .shape')]
              .map(shape => shape.getBoundingClientRect());
          return boxes.length !== Number(document.querySelector('#facts b').textContent) ||
              boxes.some(a => boxes.some(b => meet(a, b)));
        }).map(tab => tab.title);
        """;
    assertThat((List<?>) browser.run(overlapping)).isEmpty();
  }

  /** Returns a path to a deadlock through states 10, 11, and so on. */
  private static Report trace(int length) {
    CheckSection section = new CheckSection("deadlock", false, FORMULA);
    int state = section.state(10, "");
    section.step(0, state, CheckSection.NONE, 0, FORMULA.length(), "");
    for (int step = 1; step <= length; step++) {
      int next = section.state(10 + step, "n = " + step);
      int transition = section.transition(state, "tick(" + step + ")", next);
      section.step(0, next, transition, step < length ? 0 : 7, FORMULA.length(), "");
      state = next;
    }
    return Report.of(section);
  }

  private static Report synthesis(String formula) {
    return Synthesizer.using(Solvers.auto())
        .synthesize(ReactiveSpecification.ltl(formula, List.of("ping"), List.of("pong")))
        .report(formula);
  }
}
