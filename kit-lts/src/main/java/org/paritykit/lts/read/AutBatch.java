package org.paritykit.lts.read;

import java.util.Arrays;
import org.paritykit.lts.transitions.LtsRowsBuilder;

/** The transitions of one chunk, waiting for their turn to join the rows. It is used again. */
final class AutBatch {
  private static final int FIELDS = 3;

  final LabelCache labels = new LabelCache();

  /** The source, the label's entry and the target of each. */
  private int[] fields = new int[FIELDS * 256];

  private int length;

  void add(int source, int labelEntry, int target) {
    int at = length;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at] = source;
    fields[at + 1] = labelEntry;
    fields[at + 2] = target;
    length = at + FIELDS;
  }

  int count() {
    return length / FIELDS;
  }

  void moveTo(LtsRowsBuilder rows) {
    for (int at = 0; at < length; at += FIELDS) {
      rows.add(fields[at], labels.label(fields[at + 1], rows), fields[at + 2]);
    }
    length = 0;
    labels.forgetIfCrowded();
  }
}
