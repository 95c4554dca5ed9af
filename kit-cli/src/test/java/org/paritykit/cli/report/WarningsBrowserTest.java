package org.paritykit.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.bes.EquationSystem;
import org.paritykit.bes.ParameterisedSystem;
import org.paritykit.cli.testing.Run;
import org.paritykit.model.format.PgSolver;
import org.paritykit.model.game.Game;
import org.paritykit.model.io.Input;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;
import org.paritykit.synthesis.ReactiveSpecification;
import org.paritykit.synthesis.Synthesizer;

class WarningsBrowserTest extends InBrowser {
  private static final String MISCOUNTED = "des (0, 1, 2)\n(0, \"open\", 1)\n(1, \"shut\", 0)\n";
  private static final String DEAD_END = "0 2 0 1;\n1 1 1;\n";
  private static final String GLOBAL =
      "glob g: Nat; pbes nu X(n: Nat) = val(n < 2) && X(g); init X(0);";

  @Test
  void aFormulaHasItsOwnWarningsAndThoseOfTheModel() throws IOException {
    Run run =
        open("check" + file("door.aut", MISCOUNTED) + "-e '<open>true' -e '[shot]false' -q --json");
    assertThat(run.err()).isEmpty();
    assertThat(run.json().stream().map(result -> ((List<?>) result.get("warnings")).size()))
        .containsExactly(1, 2);
    assertThat(browser.texts("nav .warned")).containsExactly("1 warning", "2 warnings");
    assertWarns("Mend the header");
    browser.find("nav button:last-child").click();
    assertWarns("Mend the header", "matches no label");
    assertThat(browser.texts("#warnings pre")).last().isEqualTo("[shot]false\n ^");
  }

  @Test
  void aProofThatIsTooLargeToListHasItsPage() throws IOException {
    String counters =
        "glob g: Nat; pbes nu X(a, b, c: Nat) = val(a + g < 200) && val(b < 200) && val(c < 200)"
            + " && X((a + 1) mod 200, b, c) && X(a, (b + 1) mod 200, c) && X(a, b, (c + 1) mod 200);"
            + " init X(0, 0, 0);";
    open("bes" + file("counters.txt", counters) + "--search symbolic");
    assertThat(browser.texts("#verdict")).containsExactly("true");
    assertThat(browser.texts("#explanation").get(0)).contains("covers 8,000,000 instances");
    assertThat(browser.texts("#graph .node")).hasSize(1);
    assertWarns("choose it with a quantifier");
  }

  @Test
  void aWarningStaysWithItsGame() throws IOException {
    Run run = open("solve" + file("a.pg", DEAD_END) + file("b.pg", "0 0 0 0;") + "--json");
    assertThat(run.json().get(0)).containsKey("warnings");
    assertThat(run.json().get(1)).doesNotContainKey("warnings");
    assertWarns("node 1 has no successors");
    browser.find("nav button:last-child").click();
    assertWarns();
    assertThat(browser.find("#warnings").isDisplayed()).isFalse();
  }

  @Test
  void aSystemHasItsWarnings() throws IOException {
    open("bes" + file("global.txt", GLOBAL));
    assertWarns("the verdict");
  }

  @Test
  void soHasASynthesisThoughTheyComeAfterTheResult() {
    open("synthesize -e 'G (o <-> X i)' --inputs i --controller '" + folder.resolve("c.aag'"));
    assertWarns("there is no controller");
  }

  @Test
  void aCheckFromJavaBringsItsWarningsAndThoseOfItsModel() {
    ModelChecker checker = ModelChecker.using(Solvers.auto());
    Lts door = Lts.read(Input.ofText("door.aut", MISCOUNTED));
    open(checker.check(door, Formula.parse("[shot]false")).report("door"));
    assertWarns("Mend the header", "matches no label");

    StateGraph stuck = ProcessSpecification.parse("act a; init block({a}, a);").stateGraph();
    for (int check = 0; check < 2; check++) {
      open(checker.check(stuck, Formula.parse("<true>true")).report("stuck"));
      assertWarns("deadlocks at once");
    }
  }

  @Test
  void soDoGamesAndSystems() {
    Game game = PgSolver.readGame(Input.ofText("game", DEAD_END));
    open(Report.of("game", Solvers.auto().solve(game)));
    assertWarns("node 1 has no successors");
    open(EquationSystem.parse(DEAD_END).solve(Solvers.auto()).report("game as system"));
    assertWarns("node 1 has no successors");

    ParameterisedSystem system = ParameterisedSystem.parse(GLOBAL);
    open(system.solve(Solvers.auto()).valuation().report("decided"));
    assertWarns("the verdict");
    open(system.instantiate(Settings.defaults()).solve(Solvers.auto()).report("instantiated"));
    assertWarns("the verdict");
  }

  @Test
  void andSoDoesASynthesis() {
    Input formula = Input.ofText("lamp.ltl", "(G ask && F !ask) -> G lamp");
    ReactiveSpecification read =
        ReactiveSpecification.readLtl(formula, List.of("ask", "spare"), null, Settings.defaults());
    open(Synthesizer.using(Solvers.auto()).synthesize(read.asMoore()).report("lamp"));
    assertWarns("spare", "never hold");
  }

  @Test
  void aWarningStaysTextAndIsShownOnce() {
    String markup = "</script><img src=x>";
    Diagnostic warning = new Diagnostic(new Location(markup, 1, 1, markup, 0), markup, markup);
    open(
        EquationSystem.parse("pbes mu X = X; init X;")
            .solve(Solvers.auto())
            .report("system")
            .withWarnings(List.of(warning, warning)));
    assertWarns(markup + ":1:1: " + markup);
    assertThat(browser.texts("img")).isEmpty();
  }

  private static void assertWarns(String... parts) {
    List<String> shown = browser.texts("#warnings li");
    assertThat(shown).hasSameSizeAs(parts);
    for (int index = 0; index < parts.length; index++) {
      assertThat(shown.get(index)).contains(parts[index]);
    }
  }
}
