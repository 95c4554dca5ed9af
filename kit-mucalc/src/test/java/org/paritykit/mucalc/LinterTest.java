package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;

class LinterTest {
  private static final Settings SETTINGS = Settings.defaults();
  private static final String DECLARATIONS =
      "sort Cup = struct small | large; act pay: Nat; pour: Cup; idle;\n";
  private static final String PROCESS = "proc M = pay(1) . pour(small) . idle . M; init M;";

  private static Linter linter(String specification) {
    return Linter.of(Input.ofText("m.mcrl2", specification), SETTINGS);
  }

  private static List<String> underlined(Linter linter, String file, String formula) {
    List<String> parts = new ArrayList<>();
    for (Diagnostic error : linter.property(Input.ofText(file, formula), SETTINGS).errors()) {
      parts.add(
          formula.substring(
              (int) error.location().column() - 1, (int) error.location().endColumn() - 1));
    }
    return parts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          f.mcf ==> [true*.pai(1)]<pour(huge) || idel>true ==> pai~huge~idel
          f.mcf ==> <idel>true && <idel>true ==> idel~idel
          f.mcf ==> forall c: Cop. <pour(c)>val(c == 3 && k) ==> Cop~k
          f.mcf ==> nu X(n: Nat = true). [exists m: Nat. pay(m, 1)]X(small) ==> true~pay(m, 1)~small
          f.mcf ==> mu X. !X || Y || <pay(_) | por(_)>X(1) ==> X~Y~por~X(1)
          f.mcf ==> map f: Nat -> ; g: Foo; form <idle>val(f(1) == g); ==> ;~Foo
          f.mcf ==> nu X. [idle..idle]X && <pay(1,)>Y && val(1 +) && (X X) && <por>X ==> .~)~Y~)~X~por
          f.mcf ==> [idle.]true && (<por>true ==> ]
          f.mcf ==> <idle true && <idle>true ==> true
          f.ltl ==> G (pai(1) -> F pour(3)) ==> pai~pour(3)
          f.ltl ==> G (idel -> F (idle U idel)) ==> idel~idel
          f.ltl ==> forall c: Cup. G (por(c) -> F pour(d) && F por(c)) ==> por~d~por
          f.ltl ==> G (pay(1 +) -> F {idle.idle}) ==> )~idle.idle
          f.ctl ==> idle U idle ==> idle U idle
          f.ctl ==> AG (idel -> EF {pay(x) || pour(y)}) ==> idel~x~y
          """)
  void allErrorsOfAFormulaAreFoundWhateverTheProcesses(String file, String formula, String parts) {
    for (String processes : List.of(PROCESS, "", "proc M = pay( . M; init N;")) {
      assertThat(underlined(linter(DECLARATIONS + processes), file, formula))
          .as(processes)
          .containsExactly(parts.split("~", -1));
    }
  }

  @Test
  void aDeclarationInErrorIsNotBlamedOnTheFormula() {
    Linter linter = linter("sort Cup = struct small |; act pay: Nut; pour: Cup; idle;" + PROCESS);
    assertThat(linter.model().errors()).hasSize(2);
    String formula = "forall c: Cup. [pay(2).pour(c).pour(small).Terminate]<idel>true";
    assertThat(underlined(linter, "f.mcf", formula)).containsExactly("idel");
  }

  @Test
  void independentMistakesGiveOneErrorEach() {
    Linter linter = linter(DECLARATIONS + PROCESS);
    List<String> right = List.of("<pay(n)>X", "[idle*]X", "val(n < 2)", "<pour(_)>true");
    List<String> wrong = List.of("<pay(c)>X", "[idle*]Z", "val(n + 2)", "<poor(_)>true", "!X");
    Random random = new Random(3);
    for (int round = 0; round < 100; round++) {
      StringBuilder formula = new StringBuilder("nu X. forall n: Nat. true");
      List<Long> lines = new ArrayList<>();
      for (long line = 2; line < 10; line++) {
        List<String> choices = random.nextInt(3) == 0 ? wrong : right;
        formula.append("\n && ").append(choices.get(random.nextInt(choices.size())));
        if (choices.equals(wrong)) {
          lines.add(line);
        }
      }
      assertThat(linter.property(Input.ofText("f.mcf", formula.toString()), SETTINGS).errors())
          .as(formula.toString())
          .extracting(error -> error.location().line())
          .isEqualTo(lines);
    }
  }
}
