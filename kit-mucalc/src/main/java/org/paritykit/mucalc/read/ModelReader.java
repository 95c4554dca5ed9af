package org.paritykit.mucalc.read;

import org.paritykit.model.io.Input;
import org.paritykit.model.io.InputKind;
import org.paritykit.model.run.Settings;
import org.paritykit.model.text.Cursor;
import org.paritykit.model.text.Text;
import org.paritykit.mucalc.transitions.LtsRows;

/** Reads a model in the format that its first line shows, or else its extension. */
public final class ModelReader {
  private static final int LOOKAHEAD = 1000;

  private ModelReader() {}

  public static LtsRows read(Input input, Settings settings) {
    try (Text text = Text.open(input, settings, InputKind.MODEL)) {
      Cursor cursor = text.cursor(0);
      if (cursor.skipWhitespace() == Cursor.END) {
        throw text.error(0, "the model is empty", "Give an .aut or an .fsm file.");
      }
      return isFsm(cursor, text.extension())
          ? new FsmReader(text, cursor).read()
          : AutReader.read(text, cursor);
    }
  }

  /** An .fsm file starts with a rule or with {@code name(2)}; an .aut file with {@code des (0,}. */
  private static boolean isFsm(Cursor cursor, String extension) {
    if (cursor.peek() == '-') {
      return true;
    }
    int ahead = 0;
    while (ahead < LOOKAHEAD && cursor.peek(ahead) != '(' && cursor.peek(ahead) >= ' ') {
      ahead++;
    }
    if (ahead > 0 && cursor.peek(ahead) == '(') {
      int next;
      do {
        next = cursor.peek(++ahead);
      } while (ahead < 2 * LOOKAHEAD && (Cursor.isDigit(next) || Lines.isBlank(next)));
      return next == ')' || (next != ',' && extension.equals("fsm"));
    }
    return extension.equals("fsm");
  }
}
