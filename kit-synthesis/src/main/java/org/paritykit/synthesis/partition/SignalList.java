package org.paritykit.synthesis.partition;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * The inputs or the outputs as a user lists them: names, and regular expressions between slashes,
 * which as in Spot may match any part of a name.
 */
final class SignalList {
  final Set<String> names = new LinkedHashSet<>();
  final Map<String, Pattern> patterns = new LinkedHashMap<>();

  /**
   * Reads the entries.
   *
   * @param used the names in the specification, of which one in quotes may have slashes too
   */
  SignalList(Collection<String> entries, Set<String> used, Location place) {
    for (String entry : entries) {
      if (entry.length() < 3
          || !entry.startsWith("/")
          || !entry.endsWith("/")
          || used.contains(entry)) {
        names.add(entry);
        continue;
      }
      try {
        patterns.put(entry, Pattern.compile(entry.substring(1, entry.length() - 1)));
      } catch (PatternSyntaxException e) {
        throw new InputException(
            place,
            Characters.quote(entry) + " is not a regular expression",
            Characters.harmless(e.getDescription()) + ".");
      }
    }
  }

  boolean hasPatternFor(String name) {
    for (Pattern pattern : patterns.values()) {
      if (pattern.matcher(name).find()) {
        return true;
      }
    }
    return false;
  }
}
