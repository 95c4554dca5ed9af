package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.mucalc.formula.Checks.checker;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.ProcessSpecification;

/** A formula about a specification gets the same warnings from every search, and no idle one. */
class WarningsTest {
  /** The lift has three floors, and its alarm is for a fourth. */
  private static final String LIFT =
      """
      sort Lamp = struct off | on(level: Nat) | blinking;
      act  press, sense, call, arrive: Nat;
           show: Lamp;
           tell: Bool;
           tell: Nat;
           alarm, flood, creak, hum, sing, open, chime, brake;
      proc User = sum f: Nat. (f < 3) -> press(f) . User;
           Lift = sum f: Nat. sense(f) . creak . show(on(1)) . hum . Going(f) + brake . Lift;
           Going(f: Nat) = arrive(f) . open | chime . tell(true) . show(off) . Lift
                         + (f > 2) -> alarm . show(on(2)) . delta;
      init hide({creak}, allow({call, arrive, show, tell, alarm, flood, creak, sing, open | chime},
             rename({hum -> sing}, block({brake}, comm({press | sense -> call}, User || Lift)))));
      """;

  private static List<String> warnings(String model, Formula formula) {
    List<List<String>> bySearch = new ArrayList<>();
    for (Search search : Search.values()) {
      List<String> found = new ArrayList<>();
      Settings settings =
          Settings.defaults()
              .withSearch(search)
              .withWarnings(warning -> found.add(warning.message() + " / " + warning.advice()));
      checker()
          .withSettings(settings)
          .check(ProcessSpecification.parse(model).stateGraph(), formula);
      bySearch.add(found);
    }
    assertThat(bySearch).containsOnly(bySearch.get(0));
    return bySearch.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          flood ~ no process that the init can reach does it
          creak ~ hidden at <specification>:11:6
          hum ~ renamed to 'sing'
          brake ~ blocked at <specification>:12:
          press(1) ~ With its partner it becomes 'call'
          open ~ only within a multi-action, as in 'chime|open'
          alarm | sing ~ not at once
          show(blinking) ~ other arguments
          show(on(3)) ~ other arguments
          tell(false) ~ other arguments
          press(_) ~ it becomes 'call'
          exists n: Nat. tell(n) ~ other arguments
          """)
  void saysWhyNoProcessCanDoAnAction(String action, String why) {
    assertThat(warnings(LIFT, Formula.parse("[true* . (" + action + ")]false")))
        .singleElement()
        .asString()
        .contains("no process can ever do it", why);
    assertThat(warnings(LIFT, Formula.ltl("G !{" + action + "}")))
        .singleElement()
        .asString()
        .contains(why);
  }

  @Test
  void needsNoEndOfTheModelToSaySo() {
    String counter = "act up, down; proc C(n: Nat) = up . C(n + 1); init C(0);";
    assertThat(warnings(counter, Formula.parse("[down]false"))).hasSize(1);
    assertThat(warnings(counter, Formula.parse("[tau]false"))).hasSize(1);
    assertThat(warnings(counter, Formula.parse("[up | up]false"))).hasSize(1);
  }

  @Test
  void fairnessToAnActionThatIsNeverSeenIsInVain() {
    List<String> found = new ArrayList<>();
    checker()
        .withSettings(Settings.defaults().withWarnings(warning -> found.add(warning.toString())))
        .withWeakFairness(List.of("open", "press"))
        .check(ProcessSpecification.parse(LIFT).stateGraph(), Formula.ltl("GF sing"));
    assertThat(found).singleElement().asString().contains("'press'", "becomes 'call'");
  }

  @Test
  void aLabelInQuotesIsHeldAgainstTheLabels() {
    assertThat(warnings(LIFT, Formula.parse("[true* . \"alrm\"]false")))
        .singleElement()
        .asString()
        .contains("matches no label");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[true* . alarm]false",
        "<true* . call(_) . true* . show(on(_)) . true* . tell(_)>true",
        "[true* . (call(7) + show(on(2)) + Terminate)]false",
        "<true* . tau . show(on(1)) . sing . true . chime | open>true",
        "[true* . call(1) . (!arrive(1))* . call(2)]false",
        "[true* . sing . true*]<true*.sing>true",
        "[true* . arrive(0)](mu X. [!(open | chime)]X && <true>true)",
        "[true*](<sing>true => [sing]<true>true)",
        "forall f: Nat. [true* . call(f)]<true* . arrive(f)>true",
        "[true* . sing . true* . sing . sing]false",
        "[true* . alarm]<sing>true && false"
      })
  void isSilentWhereNothingIsAmiss(String formula) {
    assertThat(warnings(LIFT, Formula.parse(formula))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          [true* . alarm]<true* . sing>true ~ 'alarm' never happens
          [true* . alarm . (!sing)* . call(1)]false ~ 'alarm' never happens
          [true* . call(1) . sing . true* . call(2)]false ~ 'sing' never happens
          [true* . sing . sing]<true>true ~ 'sing' never happens
          [true* . sing]<true>true && [true* . alarm]<true>true ~ 'alarm' never happens
          [true* . call(1)][true* . alarm]<true>true ~ 'alarm' never happens
          [true* . (alarm + call(5))]<true>true ~ never happens
          !<true* . alarm . sing>true ~ 'alarm' never happens
          nu X. [true]X && [alarm] mu Y. [!sing]Y ~ 'alarm' never happens
          forall f: Nat. [true* . call(f + 3)]<arrive(f)>true ~ 'call(f + 3)' never happens
          [true*](<alarm>true => <sing>true) ~ with false in place of '<sing>true'
          [true*](!<alarm>true || <sing>true) ~ with false in place of '<sing>true'
          nu X(b: Bool = false). [alarm]X(true) && [!alarm]X(b) && (val(b) => [sing]false) ~ in place of '[sing]false'
          forall b: Bool. val(b && !b) => <sing>true ~ with false in place of '<sing>true'
          """)
  void findsThePremiseThatIsNeverMet(String formula, String premise) {
    assertThat(warnings(LIFT, Formula.parse(formula)))
        .singleElement()
        .asString()
        .startsWith("vacuity: ")
        .contains(premise);
  }
}
