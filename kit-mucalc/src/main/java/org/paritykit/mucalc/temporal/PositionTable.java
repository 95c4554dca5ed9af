package org.paritykit.mucalc.temporal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;

/** The positions that have been made for a temporal formula. Equal junctions are one position. */
final class PositionTable {
  static final int[] NOWHERE = {};

  private final List<Entry> entries = new ArrayList<>();
  private final Map<List<Object>, Integer> junctions = new HashMap<>();
  private final Span whole;
  private final Settings settings;

  /** One position. A modality has no operands, but goes on by the letter of a label. */
  static final class Entry {
    final Positions.Kind kind;
    final int priority;
    final Origin origin;
    int[] operands = NOWHERE;

    /** Whether it only tells a deadlock, in which a run stays for ever, from other states. */
    boolean testsForEndOfRun;

    /** What the seeker's opponent asks of the run by going here, if anything. */
    @Nullable String goal;

    @Nullable IntFunction<int[]> after;

    private Entry(Positions.Kind kind, int priority, Origin origin) {
      this.kind = kind;
      this.priority = priority;
      this.origin = origin;
    }
  }

  PositionTable(Span whole, Settings settings) {
    this.whole = whole;
    this.settings = settings;
  }

  Entry get(int position) {
    return entries.get(position);
  }

  private int add(Positions.Kind kind, int priority, Origin origin) {
    if (entries.size() == settings.limit(Limit.POSITIONS)) {
      throw whole.pastLimit(Limit.POSITIONS, settings, "the formula has too many subformulas");
    }
    entries.add(new Entry(kind, priority, origin));
    return entries.size() - 1;
  }

  int constant(boolean truth, Origin origin) {
    return junction(truth, IntList.of(), origin);
  }

  boolean is(int position, boolean truth) {
    Entry entry = entries.get(position);
    return entry.kind == (truth ? Positions.Kind.AND : Positions.Kind.OR)
        && entry.operands.length == 0;
  }

  /**
   * Works out the constants among the operands. One that decides stands for the whole, as its
   * reason.
   */
  int junction(boolean isAnd, IntList operands, Origin origin) {
    IntSet open = new IntLinkedOpenHashSet();
    for (int operand : operands.toIntArray()) {
      if (is(operand, !isAnd)) {
        return operand;
      }
      if (!is(operand, isAnd)) {
        open.add(operand);
      }
    }
    if (open.size() == 1) {
      return open.iterator().nextInt();
    }
    List<Object> key =
        List.of(
            isAnd,
            new IntArrayList(open),
            origin.start(),
            origin.end(),
            origin.negated(),
            origin.values());
    Integer known = junctions.get(key);
    if (known == null) {
      known = add(isAnd ? Positions.Kind.AND : Positions.Kind.OR, 0, origin);
      entries.get(known).operands = open.toIntArray();
      junctions.put(key, known);
    }
    return known;
  }

  int modality(boolean isBox, IntFunction<int[]> after, Origin origin) {
    int position = add(isBox ? Positions.Kind.BOX : Positions.Kind.DIAMOND, 0, origin);
    entries.get(position).after = after;
    return position;
  }

  /** Returns the position that says whether the state has a step, or has none. */
  int hasStep(boolean truth, Origin origin) {
    int[] after = {constant(truth, origin)};
    return modality(!truth, letter -> after, origin);
  }

  /**
   * Returns the position that looks at all next points, or at some.
   *
   * @param inDeadlock whether it holds in a deadlock, whose next point is itself without an action
   * @param priority that of a play that passes it again and again, or 0
   */
  int step(
      boolean isAll, IntFunction<int[]> after, boolean inDeadlock, int priority, Origin origin) {
    int body = modality(isAll, after, origin);
    if (inDeadlock != isAll) {
      int test = hasStep(isAll, origin);
      entries.get(test).testsForEndOfRun = true;
      body = junction(isAll, IntList.of(body, test), origin);
    }
    if (priority == 0) {
      return body;
    }
    int fixpoint =
        add(priority % 2 == 0 ? Positions.Kind.AND : Positions.Kind.OR, priority, origin);
    entries.get(fixpoint).operands = new int[] {body};
    return fixpoint;
  }
}
