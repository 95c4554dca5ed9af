package org.paritykit.bes.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.BitSet;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;

/**
 * Puts the equations that prove a value into words, the nearest first, and abridges what is long.
 */
public final class ProofText {
  private static final int MAX_LINES = 30;
  private static final int MAX_OPERANDS = 6;

  private final NamedSystem<?> proof;
  private final Equations rows;
  private final boolean value;
  private final StringBuilder text = new StringBuilder();

  private ProofText(NamedSystem<?> proof, boolean value) {
    this.proof = proof;
    this.rows = proof.equations();
    this.value = value;
  }

  /** Returns lines of text, the last without a line end. */
  public static String of(NamedSystem<?> proof, boolean value) {
    return new ProofText(proof, value).write();
  }

  private String write() {
    IntArrayList order = breadthFirst();
    text.append(name(proof.initial())).append(" is ").append(value).append(", by ");
    text.append(rows.count == 1 ? "1 equation:" : rows.count + " equations:");
    boolean chain = isChain();
    // A long chain is shown by both ends, since its last equation gives the reason.
    int tail = rows.count > MAX_LINES && chain ? MAX_LINES / 2 : 0;
    int head = Math.min(rows.count, MAX_LINES - tail);
    lines(order, 0, head);
    if (head + tail < rows.count) {
      text.append("\n  ... ").append(rows.count - head - tail).append(" more ...");
    }
    lines(order, rows.count - tail, rows.count);
    if (hasCycle()) {
      text.append('\n').append(chain ? loop(order) : cycles()).append('\n').append(fixpoint());
    }
    return text.toString();
  }

  private IntArrayList breadthFirst() {
    IntArrayList order = new IntArrayList(rows.count);
    BitSet seen = new BitSet(rows.count);
    order.add(proof.initial());
    seen.set(proof.initial());
    for (int next = 0; next < order.size(); next++) {
      int equation = order.getInt(next);
      for (int index = rows.offsets[equation]; index < rows.offsets[equation + 1]; index++) {
        if (!seen.get(rows.operands[index])) {
          seen.set(rows.operands[index]);
          order.add(rows.operands[index]);
        }
      }
    }
    return order;
  }

  /** Tells whether no equation rests on two different ones. */
  private boolean isChain() {
    for (int equation = 0; equation < rows.count; equation++) {
      for (int index = rows.offsets[equation] + 1; index < rows.offsets[equation + 1]; index++) {
        if (rows.operands[index] != rows.operands[index - 1]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Peels off equations that nothing uses; what stays behind has a cycle. */
  private boolean hasCycle() {
    int[] uses = new int[rows.count];
    for (int index = 0; index < rows.operandCount(); index++) {
      uses[rows.operands[index]]++;
    }
    IntArrayList peeled = new IntArrayList();
    if (uses[proof.initial()] == 0) {
      peeled.add(proof.initial());
    }
    for (int next = 0; next < peeled.size(); next++) {
      int equation = peeled.getInt(next);
      for (int index = rows.offsets[equation]; index < rows.offsets[equation + 1]; index++) {
        if (--uses[rows.operands[index]] == 0) {
          peeled.add(rows.operands[index]);
        }
      }
    }
    return peeled.size() < rows.count;
  }

  private void lines(IntArrayList order, int from, int to) {
    for (int index = from; index < to; index++) {
      int equation = order.getInt(index);
      text.append("\n  ").append(rows.signText(equation)).append(' ').append(name(equation));
      text.append(" is ").append(value);
      if (rows.width(equation) == 0) {
        text.append(" outright");
      } else {
        reasons(equation);
      }
    }
  }

  private void reasons(int equation) {
    int[] reasons =
        new IntLinkedOpenHashSet(rows.operands, rows.offsets[equation], rows.width(equation))
            .toIntArray();
    int shown = reasons.length > MAX_OPERANDS ? MAX_OPERANDS - 1 : reasons.length;
    for (int index = 0; index < shown; index++) {
      text.append(index == 0 ? " because " : index == reasons.length - 1 ? " and " : ", ");
      text.append(proof.variables().shown(reasons[index], equation));
    }
    if (shown < reasons.length) {
      text.append(" and ").append(reasons.length - shown).append(" more");
    }
    text.append(reasons.length == 1 ? " is" : " are");
  }

  private String loop(IntArrayList chain) {
    int start = rows.operands[rows.offsets[chain.getInt(rows.count - 1)]];
    int outermost = start;
    for (int index = chain.indexOf(start); index < rows.count; index++) {
      outermost = Math.min(outermost, chain.getInt(index));
    }
    return "This loops back to "
        + name(start)
        + ". The outermost equation on the loop is "
        + rows.signText(outermost)
        + " "
        + name(outermost)
        + ",";
  }

  private String cycles() {
    return "On every cycle among these, the outermost equation is a " + (value ? "nu," : "mu,");
  }

  private String fixpoint() {
    return value
        ? "and a greatest fixpoint is true unless something makes it false."
        : "and a least fixpoint is false unless something makes it true.";
  }

  private String name(int equation) {
    return proof.variables().shown(equation, Symbols.NONE);
  }
}
