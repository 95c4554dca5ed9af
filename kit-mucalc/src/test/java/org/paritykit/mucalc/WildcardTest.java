package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.mucalc.Proofs.CHECKER;
import static org.paritykit.mucalc.Proofs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.mucalc.formula.Specification;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.process.ProcessSpecification;

class WildcardTest {
  private static final String DECLARATIONS =
      """
      sort M = struct none | msg(Bool, Nat) | wrap(Nat) | wrap(Bool);
      map twice: Nat -> Nat;
      act a: Nat; a: Bool; a: M # Nat; b: M; b: List(Nat); c;
      """;
  private static final ModelChecker TYPED =
      CHECKER.withSpecification(Specification.parse(DECLARATIONS));

  /** Angle brackets mark what a {@code _} may replace. */
  private static String action(Random random) {
    String number = "<" + random.nextInt(2) + ">";
    String truth = "<" + random.nextBoolean() + ">";
    String message =
        List.of(
                "<none>",
                "<msg(" + truth + "," + number + ")>",
                "<wrap(" + number + ")>",
                "<wrap(" + truth + ")>")
            .get(random.nextInt(4));
    return List.of(
            "a(" + number + ")",
            "a(" + truth + ")",
            "a(" + message + ",<" + random.nextInt(2) + ">)",
            "b(" + message + ")",
            "b(<[" + number + "]>)",
            "b(<[" + number + ",<1>]>)")
        .get(random.nextInt(6));
  }

  private static String withWildcards(String marked, Random random, int percent) {
    String text = marked;
    while (text.contains("<")) {
      text =
          Pattern.compile("<([^<>]*)>")
              .matcher(text)
              .replaceAll(found -> random.nextInt(100) < percent ? "_" : "$1");
    }
    return text;
  }

  /** Compares the texts, where a {@code _} passes over one term. */
  private static boolean matches(String pattern, String action) {
    int at = 0;
    for (int index = 0; index < pattern.length(); index++) {
      char wanted = pattern.charAt(index);
      if (wanted != '_' && (at == action.length() || action.charAt(at++) != wanted)) {
        return false;
      }
      for (int depth = 0;
          wanted == '_' && (depth > 0 || ",)]".indexOf(action.charAt(at)) < 0);
          at++) {
        depth +=
            "([".indexOf(action.charAt(at)) >= 0
                ? 1
                : ")]".indexOf(action.charAt(at)) >= 0 ? -1 : 0;
      }
    }
    return at == action.length();
  }

  @Test
  void matchesWhatTheTextsDo() {
    int matchCount = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed * 7919L);
      int parts = 1 + seed % 2;
      List<List<String>> marked =
          IntStream.range(0, 1 + random.nextInt(60))
              .mapToObj(
                  label -> IntStream.range(0, parts).mapToObj(part -> action(random)).toList())
              .toList();
      List<String> pattern =
          marked.get(0).stream().map(part -> withWildcards(part, random, 40)).toList();
      List<List<String>> labels =
          marked.stream()
              .map(label -> label.stream().map(part -> withWildcards(part, random, 0)).toList())
              .toList();
      List<Long> expected = new ArrayList<>();
      String[] transitions = new String[labels.size()];
      for (int state = 0; state < labels.size(); state++) {
        List<String> label = labels.get(state);
        transitions[state] = state + " " + String.join("|", label) + " 0";
        if (IntStream.range(0, parts)
            .anyMatch(
                first ->
                    matches(pattern.get(0), label.get(first))
                        && matches(pattern.get(parts - 1), label.get(parts - 1 - first)))) {
          expected.add((long) state);
        }
      }
      matchCount += expected.size();
      String action = String.join("|", pattern);
      for (ModelChecker checker : List.of(CHECKER, TYPED)) {
        for (Formula formula :
            List.of(Formula.parse("[!" + action + "]false"), Formula.ltl("{" + action + "}"))) {
          assertThat(
                  checker
                      .withCoverage(Coverage.ALL_STATES)
                      .check(model(transitions), formula)
                      .satisfyingStates())
              .as("%s on %s", formula, labels)
              .containsExactlyElementsOf(expected);
        }
      }
    }
    assertThat(matchCount).isGreaterThan(1000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [true*.b(msg(_, 2))]false                                ; false
          [true*.b(msg(_, 3))]false                                ; true
          forall n: Nat. [true*.b(msg(_, n))]<a(_, n)>true         ; true
          exists n: Nat. <true*.b(msg(_, n)).a(_, n + 1)>true      ; false
          forall _: Nat. <b(msg(true, _))>true => val(_ == 1)      ; true
          """)
  void worksBesideVariablesInEverySearch(String formula, boolean holds) {
    ProcessSpecification process =
        ProcessSpecification.parse(
            DECLARATIONS
                + "proc P = b(msg(true, 1)) . a(none, 1) . P + b(msg(false, 2)) . a(wrap(0), 2) . P;"
                + "init P;");
    for (Search search : Search.values()) {
      ModelChecker checker = CHECKER.withSettings(Settings.defaults().withSearch(search));
      assertThat(
              checker
                  .withVerification()
                  .check(process.stateGraph(), Formula.parse(formula))
                  .holds())
          .isEqualTo(holds);
    }
  }

  @Test
  void aValueOfThatNameKeepsItsMeaning() {
    Lts model = model("0 a(x) 1", "1 a(_) 0");
    Specification declared = Specification.parse("sort D = struct x | _; act a: D;");
    for (ModelChecker checker : List.of(CHECKER, CHECKER.withSpecification(declared))) {
      assertThat(checker.check(model, Formula.parse("[a(_)]false && <a(x).a(_)>true")).holds())
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"a(_), 0", "b(_), 1"})
  void warnsOnlyIfNoDeclarationMatches(String action, int count) {
    List<Diagnostic> warnings = new ArrayList<>();
    TYPED
        .withSettings(Settings.defaults().withWarnings(warnings::add))
        .check(model("0 a(1) 0"), Formula.parse("<" + action + ">true"));
    assertThat(warnings).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a(_ + 1)     ; can only be an argument
          a(twice(_))  ; can only be an argument
          c(_)         ; takes no arguments
          b(msg(_))    ; do not fit
          b(mgs(_, 1)) ; unknown name 'mgs'
          """)
  void refusesWhatCannotMatch(String action, String message) {
    assertThatThrownBy(() -> TYPED.check(model("0 c 0"), Formula.parse("<" + action + ">true")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
