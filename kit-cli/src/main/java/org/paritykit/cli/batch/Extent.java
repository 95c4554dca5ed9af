package org.paritykit.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.paritykit.model.parallel.Attempt;
import org.paritykit.model.progress.Tally;

/**
 * How far a job had come when it was stopped.
 *
 * @param phase what it was doing, or empty
 * @param counts what it had found, by the names that JSON gives them
 * @param growth what keeps growing, or empty
 * @param sets a sentence on the search by sets, or empty
 */
record Extent(String phase, Map<String, Long> counts, String growth, String sets) {
  static final Extent UNKNOWN = new Extent("", Map.of(), "", "");

  static Extent of(Attempt<?> attempt) {
    Tally tally = attempt.tally();
    Map<String, Long> counts = new LinkedHashMap<>();
    if (tally.states > 0) {
      counts.put("states", tally.states);
      counts.put("transitions", tally.transitions);
    }
    if (tally.instances > 0) {
      counts.put("instances", tally.instances);
    }
    if (tally.nodes > 0) {
      counts.put("nodes", tally.nodes);
    }
    // A search evaluates and matches as it goes, and its own phase holds its rates.
    String phase = attempt.phase();
    boolean isOfSearch =
        phase.startsWith("exploring")
            || (!counts.isEmpty() && (phase.equals("evaluating") || phase.equals("matching")));
    return new Extent(isOfSearch ? "exploring" : phase, counts, tally.growth, tally.sets);
  }

  /** Returns a sentence or two on it, or nothing. */
  String sentences() {
    return (sentence() + " " + sets).strip();
  }

  private String sentence() {
    List<String> found = new ArrayList<>();
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      String what = count.getKey().equals("nodes") ? "game nodes" : count.getKey();
      found.add(
          String.format(Locale.ROOT, "%,d ", count.getValue())
              + what.substring(0, what.length() - (count.getValue() == 1 ? 1 : 0)));
    }
    String start = "It stopped" + (phase.isEmpty() ? "" : " while " + phase);
    if (found.isEmpty()) {
      return phase.isEmpty() ? "" : start + ".";
    }
    String last = found.remove(found.size() - 1);
    return start
        + ", with "
        + (found.isEmpty() ? "" : String.join(", ", found) + " and ")
        + last
        + " found.";
  }
}
