package org.paritykit.synthesis.partition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Spelling;

/**
 * Finds the name of which another is a slip of the finger. Names that differ on purpose are no
 * slips: {@code req1} and {@code req2}, {@code lamp_a} and {@code lamp_b}, {@code idata} and {@code
 * odata}.
 */
final class Typos {
  private static final int SHORTEST_WORD = 4;

  /** Each new name is compared with this many stems at most, which keeps the work linear. */
  private static final int MOST_STEMS = 500;

  private final Map<String, String> byLetters = new HashMap<>();
  private final Map<String, String> byStem = new HashMap<>();
  private final List<String> stems = new ArrayList<>();

  void add(String name) {
    byLetters.putIfAbsent(letters(name), name);
    String stem = stem(name);
    if (byStem.putIfAbsent(stem, name) == null && stems.size() < MOST_STEMS) {
      stems.add(stem);
    }
  }

  /** Returns an added name that one which was not added may be meant to be. */
  @Nullable String meantBy(String name) {
    String alike = byLetters.get(letters(name));
    if (alike != null && name.length() > 1) {
      return alike;
    }
    String stem = stem(name);
    if (byStem.containsKey(stem)) {
      return null;
    }
    for (String other : stems) {
      if (Math.max(stem.length(), other.length()) >= SHORTEST_WORD
          && Spelling.distance(stem, other, 1) == 1
          && !differInTag(stem, other)) {
        return byStem.get(other);
      }
    }
    return null;
  }

  private static boolean differInTag(String one, String other) {
    return one.length() == other.length() && one.substring(1).equals(other.substring(1));
  }

  /** Drops capitals and separators, so that {@code Req[1]} is {@code req1}. */
  private static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    for (char each : name.toLowerCase(Locale.ROOT).toCharArray()) {
      if (" _.[]()\"".indexOf(each) < 0) {
        letters.append(each);
      }
    }
    return letters.toString();
  }

  /** Keeps the words of two letters or more, so that {@code r_lampA2} is {@code lamp}. */
  private static String stem(String name) {
    StringBuilder stem = new StringBuilder();
    for (int start = 0, end = 1; start < name.length(); end++) {
      if (end == name.length() || startsWord(name.charAt(end - 1), name.charAt(end))) {
        stem.append(name, start, end - start > 1 ? end : start);
        start = end;
      }
    }
    return stem.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean startsWord(char before, char next) {
    return !Character.isLetter(before)
        || !Character.isLetter(next)
        || (Character.isLowerCase(before) && Character.isUpperCase(next));
  }
}
