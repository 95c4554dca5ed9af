package org.paritykit.synthesis.partition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * Takes apart words such as {@code GFa}, which is how Spot prints {@code G F a}. Spot would take
 * {@code Fail} apart too, so here a listed name stays whole, and a guess is warned of.
 */
final class JoinedOperators {
  private static final String LETTERS = "XFG";
  private static final List<TemporalOperator> OPERATORS =
      List.of(TemporalOperator.NEXT, TemporalOperator.EVENTUALLY, TemporalOperator.ALWAYS);

  private final Partition lists;

  /** The names that stand in the formula by themselves, and so are signals for sure. */
  private final Set<String> evident = new HashSet<>();

  /** For each word that starts with one of the letters, how many of them are operators. */
  private final Map<String, Integer> counts = new HashMap<>();

  private JoinedOperators(Partition lists) {
    this.lists = lists;
  }

  static TemporalFormula<String> separated(TemporalFormula<String> formula, Partition lists) {
    JoinedOperators words = new JoinedOperators(lists);
    words.decide(formula);
    return words.counts.isEmpty() ? formula : formula.rebuilt(words::replacement);
  }

  private boolean mayBeJoined(TemporalFormula<String> part) {
    return part.operator() == TemporalOperator.ATOM
        && LETTERS.indexOf(lists.text.string().charAt(part.range().start())) >= 0;
  }

  private static int leadingLetters(String word) {
    int count = 0;
    while (count < word.length() && LETTERS.indexOf(word.charAt(count)) >= 0) {
      count++;
    }
    return count;
  }

  private void decide(TemporalFormula<String> formula) {
    Map<String, Integer> words = new LinkedHashMap<>();
    for (TemporalFormula<String> part : formula.parts()) {
      if (mayBeJoined(part)) {
        words.putIfAbsent(part.atom(), part.range().start());
      } else if (part.operator() == TemporalOperator.ATOM) {
        evident.add(part.atom());
      }
    }
    boolean isSpotsStyle = false;
    for (String word : words.keySet()) {
      isSpotsStyle |=
          !lists.isNamed(word) && (leadingLetters(word) > 1 || !knownCounts(word).isEmpty());
    }
    for (Map.Entry<String, Integer> word : words.entrySet()) {
      counts.put(word.getKey(), operatorCount(word.getKey(), word.getValue(), isSpotsStyle));
    }
  }

  /** Returns each number of operators after which the rest of a word is known to be a signal. */
  private List<Integer> knownCounts(String word) {
    List<Integer> known = new ArrayList<>();
    int letters = leadingLetters(word);
    for (int count = 1; count <= letters && count < word.length(); count++) {
      String rest = word.substring(count);
      if (lists.isNamed(rest)
          || evident.contains(rest)
          || constant(rest) != null
          || (count == letters && lists.isMatched(rest) && !lists.isMatched(word))) {
        known.add(count);
      }
    }
    return known;
  }

  private int operatorCount(String word, int offset, boolean isSpotsStyle) {
    List<Integer> known = knownCounts(word);
    if (lists.isNamed(word)) {
      if (!known.isEmpty()) {
        doubt(
            offset,
            Characters.quote(word) + " is read as one signal, not as " + spaced(word, known.get(0)),
            word,
            false);
      }
      return 0;
    }
    if (known.size() > 1) {
      throw lists.text.error(
          offset,
          Characters.quote(word)
              + " could be "
              + spaced(word, known.get(0))
              + " or "
              + spaced(word, known.get(1)),
          "Put a space after the operators, and the signal in double quotes.");
    }
    if (known.size() == 1) {
      return known.get(0);
    }
    int count = leadingLetters(word);
    String rest = word.substring(count);
    if (lists.isMatched(word) && !lists.isMatched(rest)) {
      return 0;
    }
    if (rest.isEmpty()
        || !(Character.isLetter(rest.charAt(0)) || "_.".indexOf(rest.charAt(0)) >= 0)
        || (lists.hasBothLists && !lists.isMatched(rest))) {
      throw lists.unlisted(
          word, offset, "List it if it is a signal, or else the signal after its operators.");
    }
    doubt(
        offset,
        Characters.quote(word) + " is read as " + spaced(word, count) + ", as Spot does",
        word,
        !isSpotsStyle);
    return count;
  }

  private static String spaced(String word, int count) {
    return Characters.quote(word.substring(0, count) + " " + word.substring(count));
  }

  private void doubt(int offset, String message, String word, boolean isLikelyMistake) {
    lists.doubts.add(
        new Diagnostic(
            lists.text.locate(offset),
            message,
            "Put a space after operators, and write "
                + Characters.harmless(Characters.inDoubleQuotes(word))
                + " for a signal of that name."),
        isLikelyMistake);
  }

  private static @Nullable TemporalOperator constant(String name) {
    return switch (name) {
      case "true", "True", "TRUE" -> TemporalOperator.TRUE;
      case "false", "False", "FALSE" -> TemporalOperator.FALSE;
      default -> null;
    };
  }

  private @Nullable TemporalFormula<String> replacement(TemporalFormula<String> part) {
    // A negation that is written after the name, as in Fa=0, is of the name alone.
    boolean isNegatedAfter =
        part.operator() == TemporalOperator.NOT
            && part.range().start() == part.operands().get(0).range().start();
    TemporalFormula<String> atom = isNegatedAfter ? part.operands().get(0) : part;
    int count = mayBeJoined(atom) ? counts.getOrDefault(atom.atom(), 0) : 0;
    if (count == 0) {
      return part.operator() == TemporalOperator.ATOM ? part : null;
    }
    String word = atom.atom();
    int start = part.range().start();
    int end = part.range().end();
    TextRange rest = new TextRange(start + count, end);
    TemporalOperator constant = constant(word.substring(count));
    TemporalFormula<String> formula =
        constant != null
            ? TemporalFormula.at(rest, constant, List.of())
            : TemporalFormula.atomAt(rest, word.substring(count));
    if (isNegatedAfter) {
      formula = TemporalFormula.at(rest, TemporalOperator.NOT, List.of(formula));
    }
    for (int index = count - 1; index >= 0; index--) {
      formula =
          TemporalFormula.at(
              new TextRange(start + index, end),
              OPERATORS.get(LETTERS.indexOf(word.charAt(index))),
              List.of(formula));
    }
    return formula;
  }
}
