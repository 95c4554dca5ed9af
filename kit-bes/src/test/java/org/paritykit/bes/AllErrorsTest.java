package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.bes.files.AnySystem;
import org.paritykit.model.io.Input;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** One run names every mistake of a system, and nothing that merely follows from one. */
class AllErrorsTest {
  private static List<Diagnostic> errorsIn(String text) {
    Input input = Input.ofText("in", text);
    return assertThrows(
            InputException.class, () -> AnySystem.read(input, Map.of(), Settings.defaults()), text)
        .diagnostics();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void independentMistakesGiveOneErrorEach(boolean hasData) {
    Random random = new Random(2);
    String call = hasData ? "(n + 1)" : "";
    for (int round = 0; round < 200; round++) {
      StringBuilder text = new StringBuilder("pbes\n");
      List<Long> wrong = new ArrayList<>();
      for (int index = 0; index < 12; index++) {
        String operand = "X" + random.nextInt(12) + call;
        List<String> mistakes =
            List.of(
                "Y" + index + call,
                "!" + operand,
                "(" + operand,
                operand + " ||",
                operand + " & " + operand,
                hasData ? "val(n + 1)" : "true false");
        boolean isWrong = index == round % 12 || random.nextInt(4) == 0;
        text.append(random.nextBoolean() ? "mu X" : "nu X").append(index);
        text.append(hasData ? "(n: Nat) = " : " = ").append(operand).append(" && ");
        text.append(isWrong ? mistakes.get(random.nextInt(mistakes.size())) : operand)
            .append(";\n");
        if (isWrong) {
          wrong.add(index + 2L);
        }
      }
      text.append(hasData ? "init X0(0);" : "init X0;");
      assertThat(errorsIn(text.toString()))
          .as(text.toString())
          .extracting(error -> error.location().line())
          .isEqualTo(wrong);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          pbes mu X(n: Nut) = val(n > m) && X(k); init X(0); ==> 14 29 37
          pbes mu X(n Nat) = true; nu Y = X(1) && Z(u); init Y(1); ==> 13 41 43 52
          map f: Foo; pbes mu X = f && g nu Y(b: Bool) = Y(3); init X; ==> 8 30 32 50
          pbes mu X = A; mu X = B nu Y = C; init Y; ==> 13 19 23 25 32
          pbes mu X = A && B; mu Y = C && ==> 32
          min X1 = X2 & X3 max X1 = X4 ==> 10 15 22 27
          block mu B0 is X0 = X1 or X2 X0 = true end block ==> 21 27 30
          """)
  void errorsComeInOrder(String text, String columns) {
    assertThat(errorsIn(text))
        .extracting(error -> Long.toString(error.location().column()))
        .containsExactly(columns.split(" ", -1));
  }

  @Test
  void aGeneratedFileGetsAHundredErrors() {
    StringBuilder text = new StringBuilder("pbes\n");
    for (int index = 0; index < 20_000; index++) {
      text.append("mu X").append(index).append(" = Y").append(index).append(";\n");
    }
    List<Diagnostic> errors = errorsIn(text + "init X0;");
    assertThat(errors).hasSize(101);
    assertThat(errors.get(99).location().line()).isEqualTo(101);
  }
}
