package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** Text as tools write it has a reader of its own, which a comment anywhere rules out. */
class PlainTextTest {
  private static final List<String> CONSTANTS = List.of("true", "false", "val(true)", "val(false)");
  private static final List<String> TYPOS =
      List.of(
          "",
          " ",
          "\n",
          "X",
          "0",
          "1",
          "&",
          "||",
          ";",
          "=",
          "u",
          "'",
          "\0",
          "init X1;",
          "mu X9=X1;");

  @Test
  void bothReadersGiveTheSameSystemOrErrorWhereverChunksEnd() {
    int accepted = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      StringBuilder text = plainText(random);
      if (seed % 4 != 0) {
        int place = random.nextInt(text.length());
        text.replace(place, place + random.nextInt(3), TYPOS.get(random.nextInt(TYPOS.size())));
      }
      String expected = outcome("pbes %\n" + text, 1 << 16, 1);

      assertThat(outcome("pbes  \n" + text, 1 + random.nextInt(40), 1 + seed % 3))
          .as("seed %s: %s", seed, text)
          .isEqualTo(expected);
      accepted += expected.startsWith("pbes") ? 1 : 0;
    }
    assertThat(accepted).isBetween(500, 1500);
  }

  private static StringBuilder plainText(Random random) {
    StringBuilder text = new StringBuilder();
    String space = List.of("", " ", "\r\n\t").get(random.nextInt(3));
    int count = 1 + random.nextInt(8);
    int step = List.of(1, 7, 99_999_999).get(random.nextInt(3));
    for (int equation = count - 1; equation >= 0; equation--) {
      text.append(random.nextBoolean() ? "mu X" : "nu X")
          .append(equation * step)
          .append(space)
          .append('=');
      String operator = random.nextBoolean() ? "&&" : "||";
      int operands = random.nextInt(5);
      text.append(operands == 0 ? CONSTANTS.get(random.nextInt(CONSTANTS.size())) : "");
      for (int operand = 0; operand < operands; operand++) {
        text.append(operand == 0 ? "" : space + operator).append(space);
        text.append('X').append(random.nextInt(count) * step);
      }
      text.append(random.nextBoolean() ? ";\n" : ";");
    }
    return text.append("init X").append(random.nextInt(count) * step).append(';').append(space);
  }

  private static String outcome(String text, int chunkSize, int threads) {
    Input input = Text.inChunksOf(chunkSize, Input.ofText("in", text));
    try {
      var system = EquationSystem.read(input, Settings.defaults().withThreads(threads));
      return Systems.written(system, EquationFormat.MCRL2)
          + List.of("X0", "X1", "X01", "X7", "X", "Y", "").stream()
              .filter(system::defines)
              .toList();
    } catch (InputException refused) {
      return refused.getMessage();
    }
  }
}
