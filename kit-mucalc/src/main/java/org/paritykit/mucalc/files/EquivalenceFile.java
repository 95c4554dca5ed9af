package org.paritykit.mucalc.files;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.paritykit.lts.Equivalence;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Head;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Settings;

/**
 * A property of mCRL2's IDE that two processes are equivalent: a process, the name of the
 * equivalence and a process, with a line {@code #####} between them.
 */
public record EquivalenceFile(WholeText first, Equivalence equivalence, WholeText second) {
  private static final String SHAPE =
      "The file holds a process, a line #####, the name of an equivalence, #####, and a process.";

  private static final Map<String, Equivalence> NAMES =
      ImmutableMap.of(
          "Strong Bisimulation", Equivalence.BISIM,
          "Branching Bisimulation", Equivalence.BRANCHING_BISIM,
          "Divergence Preserving Branching Bisimulation", Equivalence.DPBRANCHING_BISIM,
          "Weak Bisimulation", Equivalence.WEAK_BISIM,
          "Trace equivalence", Equivalence.TRACE,
          "Weak Trace Equivalence", Equivalence.WEAK_TRACE);

  public static boolean isNamedAsOne(Input input) {
    return Head.extensionOf(input.name()).equals("equ");
  }

  public static EquivalenceFile read(Input input, Settings settings) {
    WholeText text = WholeText.readAny(input, settings);
    String all = text.string();
    Matcher separator = Pattern.compile("(?m)^[ \t]*#####[ \t]*$").matcher(all);
    List<MatchResult> lines = separator.results().limit(3).toList();
    if (lines.size() != 2) {
      throw lines.size() < 2
          ? text.error(all.stripTrailing().length(), "a line ##### is missing", SHAPE)
          : text.error(lines.get(2).start(), "this is a third line #####", SHAPE);
    }
    return new EquivalenceFile(
        part(text, 0, lines.get(0).start()),
        equivalence(text, lines.get(0).end(), lines.get(1).start()),
        part(text, lines.get(1).end(), all.length()));
  }

  /** Empty lines stand for what comes before, so that an error names the line of the file. */
  private static WholeText part(WholeText text, int from, int to) {
    String before = text.string().substring(0, from).replaceAll("[^\n]", "");
    return WholeText.of(text.name(), before + text.string().substring(from, to).stripTrailing());
  }

  private static Equivalence equivalence(WholeText text, int from, int to) {
    String name = text.string().substring(from, to).strip();
    for (Map.Entry<String, Equivalence> known : NAMES.entrySet()) {
      if (known.getKey().equalsIgnoreCase(name)) {
        return known.getValue();
      }
    }
    throw text.error(
        text.string().indexOf(name, from),
        "unknown equivalence " + Characters.quote(name),
        Spelling.hint(name, NAMES.keySet())
            + "Choose from "
            + String.join(", ", NAMES.keySet())
            + ".");
  }
}
