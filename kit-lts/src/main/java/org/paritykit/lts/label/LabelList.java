package org.paritykit.lts.label;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists labels in a sentence, as in {@code a, b(1) and 20 more}. */
public final class LabelList {
  private static final int MOST = 12;
  private static final int LONGEST = 200;

  private LabelList() {}

  /** Takes at least one label. */
  public static String of(Collection<String> labels) {
    List<String> shown = new ArrayList<>();
    int length = 0;
    for (String label : labels) {
      if (shown.size() == MOST || length > LONGEST) {
        return String.join(", ", shown) + " and " + (labels.size() - shown.size()) + " more";
      }
      shown.add(label);
      length += label.length();
    }
    return String.join(", ", shown);
  }
}
