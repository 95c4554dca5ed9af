package org.paritykit.lts.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.model.io.text.Pieces;
import org.paritykit.model.io.text.TextWriter;

/** The lines of an .aut file after its header. */
final class TransitionLines extends Pieces {
  /** The most bytes of two states, two brackets and a line end. */
  private static final int AROUND_LABEL = 23;

  /** From this many transitions on, a state's text is made once and then copied. */
  private static final int LONG_ROW = 8;

  private final LtsRows rows;

  /** Each with its quotes and both commas. */
  private final byte[][] labels;

  TransitionLines(LtsRows rows, byte[][] labels) {
    this.rows = rows;
    this.labels = labels;
  }

  void writeAll(TextWriter out) {
    int longest = 0;
    for (byte[] label : labels) {
      longest = Math.max(longest, label.length);
    }
    writeAll(rows.transitionCount(), (long) longest + AROUND_LABEL, out);
  }

  @Override
  protected void write(int from, int to, TextWriter out) {
    int found = Arrays.binarySearch(rows.offsets, 0, rows.stateCount, from);
    for (int state = found >= 0 ? found : -found - 2, first = from; first < to; state++) {
      int end = Math.min(to, rows.offsets[state + 1]);
      writeRow(rows.names.index(state), first, end, out);
      first = end;
    }
  }

  private void writeRow(int source, int first, int end, TextWriter out) {
    int[] targets = rows.targets;
    byte[] between = end - first < LONG_ROW ? null : (")\n(" + source).getBytes(US_ASCII);
    for (int at = first; at < end; at++) {
      if (between == null || at == first) {
        out.ascii('(').number(source);
      }
      out.bytes(labels[rows.labels[at]]).number(rows.names.index(targets[at]));
      if (between == null || at == end - 1) {
        out.ascii(')').ascii('\n');
      } else {
        out.bytes(between);
      }
    }
  }
}
