package org.paritykit.mucalc.lts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Settings;

/** Takes models to text and back, and lists them in a form that tests can compare. */
final class Models {
  private Models() {}

  static Lts read(String text) {
    return Lts.read(Input.ofText("model", text));
  }

  static Input input(byte[] bytes) {
    return Input.of("model", new ByteArrayInputStream(bytes));
  }

  static String text(Lts lts, LtsFormat format) {
    return text(lts, format, Settings.defaults());
  }

  static String text(Lts lts, LtsFormat format, Settings settings) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    lts.write(Output.to("out", bytes), format, settings);
    return bytes.toString(UTF_8);
  }

  /** Returns {@code FROM -LABEL-> TO} for each transition, row by row, with the model's ids. */
  static List<String> transitions(Lts lts) {
    List<String> lines = new ArrayList<>();
    for (int state = 0; state < lts.stateCount(); state++) {
      for (int index = 0; index < lts.transitionCount(state); index++) {
        long target = lts.id(lts.target(state, index));
        lines.add(lts.id(state) + " -" + lts.label(state, index) + "-> " + target);
      }
    }
    return lines;
  }

  /** Returns all that a model says, except the order in which its labels first appear. */
  static String content(Lts lts) {
    return lts.declaredStateCount() + " from " + lts.id(lts.initialState()) + transitions(lts);
  }
}
