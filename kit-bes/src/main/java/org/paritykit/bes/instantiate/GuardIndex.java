package org.paritykit.bes.instantiate;

import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.value.Value;

/**
 * Tells which operands of a wide conjunction or disjunction can matter for an instance. A guard
 * that reads one parameter is evaluated once for each value of it, and rules out all that it
 * guards.
 */
final class GuardIndex {
  /** A parameter with more values is most likely a counter, whose values do not come back. */
  private static final int MOST_VALUES = 1 << 16;

  private final int number;
  private final long[] all;
  private final int[] parts;
  private final Guard[][] guards;

  /** A condition without which some operands are neutral. */
  record Guard(Code code, BitSet operands) {}

  /** What one thread has found out: for each parameter and value, the operands that are left. */
  static final class Findings {
    private final long[] enabled;
    private final long[] @Nullable [][] left;

    private Findings(int words, int parameters) {
      enabled = new long[words];
      left = new long[parameters][0][];
    }
  }

  /** Takes the guards by what they read. Each index of a system has a number of its own. */
  GuardIndex(int number, int operandCount, Map<Slot, List<Guard>> bySlot) {
    this.number = number;
    BitSet operands = new BitSet();
    operands.set(0, operandCount);
    all = operands.toLongArray();
    parts = new int[bySlot.size()];
    guards = new Guard[bySlot.size()][];
    int next = 0;
    for (Map.Entry<Slot, List<Guard>> entry : bySlot.entrySet()) {
      parts[next] = entry.getKey().part;
      guards[next++] = entry.getValue().toArray(new Guard[0]);
    }
  }

  /** Returns a bit for each operand, which is clear only if that one is neutral. */
  long[] enabled(Value[] frame, Instantiator thread) {
    Findings findings = thread.findings[number];
    if (findings == null) {
      findings = new Findings(all.length, parts.length);
      thread.findings[number] = findings;
    }
    long[] enabled = findings.enabled;
    for (int word = 0; word < enabled.length; word++) {
      enabled[word] = all[word];
    }
    for (int parameter = 0; parameter < parts.length; parameter++) {
      int value = thread.numbers[parts[parameter]];
      long[] @Nullable [] byValue = findings.left[parameter];
      long[] left = value < byValue.length ? byValue[value] : null;
      left = left != null ? left : find(findings, parameter, value, frame, thread.evaluator);
      for (int word = 0; word < enabled.length; word++) {
        enabled[word] &= left[word];
      }
    }
    return enabled;
  }

  private long[] find(
      Findings findings, int parameter, int value, Value[] frame, Evaluator evaluator) {
    if (value >= MOST_VALUES) {
      return all;
    }
    BitSet left = BitSet.valueOf(all);
    for (Guard guard : guards[parameter]) {
      // Out of its place, a guard may lack the condition that makes its evaluation end.
      if (guard.operands.intersects(left)
          && evaluator.fuel.attempt(() -> guard.code.value(frame, evaluator)) == Value.FALSE) {
        left.andNot(guard.operands);
      }
    }
    long[] words = Arrays.copyOf(left.toLongArray(), all.length);
    findings.left[parameter] = ObjectArrays.grow(findings.left[parameter], value + 1);
    findings.left[parameter][value] = words;
    return words;
  }
}
