package org.paritykit.temporal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;
import org.paritykit.temporal.automaton.BuchiAutomaton;

/**
 * Any text gives a located error, or a formula that reads back and whose automaton agrees with it.
 */
public final class TemporalFuzzer extends FuzzedInputs {
  private static final Settings SMALL =
      Settings.defaults().withLimit(Limit.NESTING, 12).withLimit(Limit.AUTOMATON_SIZE, 400);

  TemporalFuzzer() {
    super(TemporalFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    try {
      TemporalFormula<String> formula =
          TemporalFormula.read(WholeText.of("fuzzed", new String(data, UTF_8)), SMALL);
      assertThat(TemporalFormula.parse(formula.toString())).isEqualTo(formula);
      if (formula.isLinear()) {
        Lasso word = Lasso.random(new Random(data.length), formula.atoms());
        assertThat(BuchiAutomaton.of(formula, SMALL).accepts(word.stem(), word.loop()))
            .isEqualTo(word.satisfies(formula));
      }
    } catch (InputException | LimitException refusal) {
      assertThat(refusal.getMessage()).isNotBlank();
    }
  }
}
