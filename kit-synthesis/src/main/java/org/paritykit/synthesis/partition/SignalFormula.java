package org.paritykit.synthesis.partition;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;

/**
 * A formula of LTL with its inputs and outputs. The parser takes for an atom much that is no name,
 * such as {@code O(a)} and <code>{a; b}</code>. None of that becomes a signal unless a list names
 * it or it stands in double quotes.
 */
public final class SignalFormula {
  private static final String PAST_LETTERS = "YZOH";
  private static final String QUANTIFIERS = "AE";
  private static final String AS_NAME = "If it is one signal, list it or put it in double quotes.";
  private static final Set<String> CONSTANTS_ELSEWHERE = Set.of("tt", "ff");

  public final TemporalFormula<String> formula;
  public final Partition partition;

  private final WholeText text;

  /** With the offset at which each is first used. */
  private final Map<String, Integer> signals = new LinkedHashMap<>();

  /** Reads a formula. One of the lists may be null. */
  public SignalFormula(
      WholeText text,
      @Nullable Collection<String> inputs,
      @Nullable Collection<String> outputs,
      Doubts doubts,
      Settings settings) {
    this.text = text;
    TemporalFormula<String> written = TemporalFormula.readOverSignals(text, settings);
    partition = new Partition(text, written.atoms(), inputs, outputs, doubts);
    formula = JoinedOperators.separated(written, partition);
    if (formula.depth() > settings.limit(Limit.NESTING)) {
      throw new LimitException(
          Limit.NESTING,
          settings.limit(Limit.NESTING),
          text.name() + ": brackets and operators are nested too deeply");
    }
    Map<String, Integer> unquoted = new LinkedHashMap<>();
    for (TemporalFormula<String> part : formula.parts()) {
      if (part.operator() == TemporalOperator.ATOM) {
        int start = part.range().start();
        signals.putIfAbsent(part.atom(), start);
        if (text.string().charAt(start) != '"' && !partition.isNamed(part.atom())) {
          unquoted.putIfAbsent(part.atom(), start);
        }
      }
    }
    for (Map.Entry<String, Integer> atom : unquoted.entrySet()) {
      requireName(atom.getKey(), atom.getValue());
    }
    partition.assign(signals);
  }

  private void requireName(String atom, int offset) {
    if (atom.startsWith("{")) {
      throw text.error(
          offset,
          "braces hold a regular expression of PSL, which is not supported",
          "Write the formula with round brackets, and sequences with X and U.");
    }
    if (atom.startsWith("'")) {
      throw text.error(offset, "this is not the name of a signal", "A name goes in double quotes.");
    }
    int bracket = 0;
    while (bracket < atom.length() && "([".indexOf(atom.charAt(bracket)) < 0) {
      bracket++;
    }
    if (bracket < atom.length()) {
      requireIndices(atom, bracket, offset);
    } else if (hidesOperator(atom)) {
      doubt(atom, offset, true);
    }
  }

  /** Lets {@code lamp(1)} and {@code lamp[1]} pass, but no function of a signal. */
  private void requireIndices(String atom, int bracket, int offset) {
    String head = atom.substring(0, bracket).strip();
    String arguments = atom.substring(bracket + 1, atom.length() - 1);
    boolean areNumbers = arguments.matches("[\\d, ]+");
    boolean isIndex = areNumbers && atom.charAt(bracket) == '[';
    if (!isIndex && head.matches("[XFGAE]+")) {
      throw text.error(offset, "synthesis is for LTL, which has no A or E", AS_NAME);
    }
    if (!isIndex && head.matches("[XFGYZOH]+|[ST]")) {
      throw text.error(offset, "operators about the past are not supported", AS_NAME);
    }
    boolean areIndices = arguments.matches("[\\w, ]+");
    for (String argument : arguments.split("[, ]+", -1)) {
      areIndices &= !isSignal(argument);
    }
    if (!areIndices) {
      throw text.error(
          offset, Characters.quote(atom) + " is no operator of LTL, and no listed signal", AS_NAME);
    }
    if (!areNumbers) {
      doubt(
          atom, offset, head.matches("(?i)not|next|always|globally|eventually|finally|once|prev"));
    }
  }

  private boolean isSignal(String name) {
    return signals.containsKey(name) || partition.isNamed(name);
  }

  /**
   * Finds the likes of {@code a'}, {@code Oa}, {@code AGa} and {@code aUb}, for signals a and b.
   */
  private boolean hidesOperator(String word) {
    if (CONSTANTS_ELSEWHERE.contains(word)
        || (word.endsWith("'") && isSignal(word.substring(0, word.length() - 1)))) {
      return true;
    }
    boolean arePrefixes = true;
    for (int at = 0; at + 1 < word.length(); at++) {
      char letter = word.charAt(at);
      arePrefixes &= (PAST_LETTERS + QUANTIFIERS + "XFG").indexOf(letter) >= 0;
      boolean isOperator =
          arePrefixes || ("UWRMS".indexOf(letter) >= 0 && isSignal(word.substring(0, at)));
      boolean isOfCtl =
          at == 1 && QUANTIFIERS.indexOf(word.charAt(0)) >= 0 && "XFG".indexOf(letter) >= 0;
      if ((isOperator && isSignal(word.substring(at + 1)))
          || (isOfCtl && Character.isLowerCase(word.charAt(at + 1)))) {
        return true;
      }
    }
    return false;
  }

  private void doubt(String atom, int offset, boolean isLikelyMistake) {
    if (!partition.hasBothLists && !partition.isMatched(atom)) {
      partition.doubts.add(
          new Diagnostic(
              text.locate(offset),
              Characters.quote(atom) + " is read as the name of " + partition.otherKind(),
              "Nothing in it is taken for an operator or a constant. " + AS_NAME),
          isLikelyMistake);
    }
  }
}
