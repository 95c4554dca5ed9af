package org.paritykit.mucalc.lts;

import static org.assertj.core.api.Assertions.assertThat;

import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.FuzzedInputs;

/** Any bytes give a model or a refusal, the same in small chunks, and a model can be written. */
public final class ModelFuzzer extends FuzzedInputs {
  private static final Settings SETTINGS =
      Settings.defaults().withThreads(1).withLimit(Limit.NODES, 2000).withLimit(Limit.EDGES, 2000);

  ModelFuzzer() {
    super(ModelFuzzer::fuzzerTestOneInput);
  }

  public static void fuzzerTestOneInput(byte[] data) {
    assertThat(outcome(Text.inChunksOf(13, Models.input(data))))
        .isEqualTo(outcome(Models.input(data)));
  }

  private static String outcome(Input input) {
    Lts lts;
    String written;
    try {
      lts = Lts.read(input, SETTINGS);
      Models.text(lts, LtsFormat.DOT);
      written = Models.text(lts, lts.id(0) == 0 ? LtsFormat.AUT : LtsFormat.FSM);
    } catch (InputException | LimitException refusal) {
      return refusal.toString();
    }
    assertThat(Models.read(written).transitionCount()).isEqualTo(lts.transitionCount());
    return Models.content(lts);
  }
}
