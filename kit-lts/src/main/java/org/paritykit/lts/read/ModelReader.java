package org.paritykit.lts.read;

import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Settings;

/** Reads a model in the format that its first line shows, or else its extension. */
public final class ModelReader {

  private ModelReader() {}

  public static LtsRows read(Input input, Settings settings) {
    try (Text text = Text.open(input, settings, Format.AUT, Format.FSM)) {
      Cursor cursor = text.cursor(0);
      if (cursor.skipWhitespace() == Cursor.END) {
        throw text.error(0, "the model is empty", "Give an .aut or an .fsm file.");
      }
      return text.format() == Format.FSM
          ? new FsmReader(text, cursor).read()
          : AutReader.read(text, cursor);
    }
  }
}
