package org.paritykit.lts.explain;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.lts.compare.ComparisonJob;
import org.paritykit.lts.graph.Actions;
import org.paritykit.lts.label.Labels;
import org.paritykit.lts.reduce.Operand;
import org.paritykit.model.io.text.Characters;
import org.paritykit.process.StateGraph;

/**
 * Writes an action so that a check matches just its labels, in both models. That is a term such as
 * {@code put(red)}, which mCRL2 reads too, wherever it is sure to be read right; else it is the
 * labels in quotes.
 */
public final class ActionFormulas implements IntFunction<String> {
  private final Actions alphabet;
  private final List<Operand> operands;
  private final List<BitSet> occurring;
  private final Int2ObjectOpenHashMap<String> known = new Int2ObjectOpenHashMap<>();

  public ActionFormulas(ComparisonJob job) {
    this.alphabet = job.alphabet;
    this.operands = List.of(job.first, job.second);
    this.occurring = List.of(job.first.actionsSoFar(), job.second.actionsSoFar());
  }

  @Override
  public String apply(int action) {
    if (!known.containsKey(action)) {
      known.put(action, isSafeTerm(action) ? alphabet.text(action).strip() : quoted(action));
    }
    return known.get(action);
  }

  private String quoted(int action) {
    List<String> labels =
        alphabet.spellings(action).stream().map(Characters::inDoubleQuotes).toList();
    return labels.size() == 1 ? labels.get(0) : "(" + String.join(" || ", labels) + ")";
  }

  private boolean isSafeTerm(int action) {
    String label = alphabet.text(action);
    List<String> parts = Labels.actions(label);
    boolean isSafe =
        !alphabet.hasTime() && !parts.isEmpty() && String.join("|", parts).equals(label);
    for (String part : parts) {
      isSafe =
          isSafe
              && PlainTerm.isAction(part)
              && isDeclared(part.strip(), action, 0)
              && isDeclared(part.strip(), action, 1);
    }
    return isSafe;
  }

  private static String textOf(StateGraph specification) {
    return specification.discovery().semantics.text.string();
  }

  /** A specification refuses an action or a value that it does not declare. */
  private boolean isDeclared(String part, int action, int side) {
    StateGraph specification = operands.get(side).source().specification();
    if (specification == null) {
      return true;
    }
    String name = part.split("\\(", -1)[0].strip();
    List<Declarations.ActionDeclaration> declarations =
        specification.discovery().semantics.declarations.actions().stream()
            .filter(declaration -> declaration.name().equals(name))
            .toList();
    if (declarations.size() != 1) {
      return false;
    }
    StateGraph other = operands.get(1 - side).source().specification();
    return occurring.get(side).get(action)
        || (other != null && textOf(specification).equals(textOf(other)))
        || (name.equals(part) && declarations.get(0).arguments().isEmpty());
  }
}
