package org.paritykit.lts.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.paritykit.lts.read.JoinedLines;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.io.Output;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;
import org.paritykit.model.run.Settings;

/** Labels as .aut and .fsm files have them: between quotes, with no way to escape anything. */
final class QuotedLabels {
  private QuotedLabels() {}

  /**
   * Returns each label's bytes, with the text around it. One that would come back as another is
   * refused.
   */
  static byte[][] of(LtsRows rows, String before, String after, Output output, Settings settings) {
    byte[][] quoted = new byte[rows.labelTexts.size()][];
    boolean warned = false;
    for (int number = 0; number < quoted.length; number++) {
      String label = rows.labelTexts.get(number);
      if (!isPlainText(label)) {
        throw new InputException(
            Location.of(output.name()),
            "the label " + Characters.quote(label) + " has a character that the format cannot hold",
            "Take line breaks and other control characters out of it.");
      }
      if (label.indexOf('"') >= 0 && (JoinedLines.inAut(label, true) || JoinedLines.inFsm(label))) {
        throw new InputException(
            Location.of(output.name()),
            "the label " + Characters.quote(label) + " would read as the end of its transition",
            "Take the quotes out of it.");
      }
      if (!warned && label.indexOf('"') >= 0) {
        warned = true;
        settings.warn(
            new Diagnostic(
                Location.of(output.name()),
                "the label " + Characters.quote(label) + " has a quote, which mCRL2 cannot read",
                "It is written as it is, which is how CADP writes such labels."));
      }
      quoted[number] = (before + '"' + label + '"' + after).getBytes(UTF_8);
    }
    return quoted;
  }

  private static boolean isPlainText(String label) {
    for (int index = 0; index < label.length(); ) {
      int next = label.codePointAt(index);
      if ((next < ' ' && next != '\t') || Character.getType(next) == Character.SURROGATE) {
        return false;
      }
      index += Character.charCount(next);
    }
    return true;
  }
}
