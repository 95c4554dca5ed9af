package org.paritykit.cli.usage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.cli.usage.Arguments.Entry;

/**
 * Reads a call that needs no interpreting: operands, and known options with each value as its own
 * word. Loading picocli takes as long as starting the JVM, so it sees only the other calls.
 */
final class PlainCall {
  private PlainCall() {}

  /** Returns the arguments, or nothing if the call is not plain. */
  static Optional<List<Entry>> parse(Syntax syntax, List<String> words) {
    List<Entry> entries = new ArrayList<>();
    Set<Option> seen = new HashSet<>();
    int next = 0;
    while (next < words.size()) {
      String word = words.get(next++);
      Option option = find(syntax, word);
      if (isValue(word)) {
        entries.add(new Entry(null, word));
      } else if (option == null || (!seen.add(option) && !option.isRepeatable())) {
        return Optional.empty();
      } else if (option.isFlag()) {
        entries.add(new Entry(option, ""));
      } else if (next < words.size() && isValue(words.get(next))) {
        entries.add(new Entry(option, words.get(next++)));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(entries);
  }

  private static boolean isValue(String word) {
    return !word.startsWith("-") || word.length() == 1;
  }

  static @Nullable Option find(Syntax syntax, String name) {
    for (Option option : syntax.options()) {
      if (option.names().contains(name)) {
        return option;
      }
    }
    return null;
  }
}
