package org.paritykit.mucalc.product;

import com.google.common.collect.ImmutableMap;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.paritykit.lts.transitions.Bounds;
import org.paritykit.lts.transitions.LtsRows;
import org.paritykit.lts.transitions.LtsRowsBuilder;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.normal.Origin;
import org.paritykit.mucalc.position.Positions;
import org.paritykit.mucalc.position.Positions.Kind;

/**
 * Any graph of positions in which each cycle has a fixpoint: more tangled than what formulas give,
 * with much sharing and with unguarded fixpoints. It comes with its meaning by plain iteration.
 */
public final class RandomPositions {
  private static final int LABELS = 3;
  private static final int TOP_PRIORITY = 4;
  private static final List<Kind> KINDS = List.of(Kind.OR, Kind.AND, Kind.DIAMOND, Kind.BOX);

  private final Kind[] kinds;
  private final int[] priorities;
  private final int[][] operands;
  private final int[][][] after;

  public RandomPositions(Random random) {
    int count = 1 + random.nextInt(14);
    kinds = new Kind[count];
    priorities = new int[count];
    operands = new int[count][];
    after = new int[count][LABELS][];
    for (int position = 0; position < count; position++) {
      priorities[position] = random.nextInt(4) == 0 ? 1 + random.nextInt(TOP_PRIORITY) : 0;
      kinds[position] = KINDS.get(random.nextInt(priorities[position] == 0 ? 4 : 2));
    }
    for (int position = 0; position < count; position++) {
      int width = random.nextInt(12) == 0 ? 12 : random.nextInt(4);
      operands[position] = successors(position, priorities[position] == 0 ? width : 1, random);
      for (int label = 0; label < LABELS; label++) {
        after[position][label] = successors(position, random.nextInt(5) / 2, random);
      }
    }
  }

  /** Makes a small model, with deadlocks, repeated transitions and now and then a wide state. */
  public static LtsRows model(Random random) {
    int states = 1 + random.nextInt(random.nextBoolean() ? 5 : 40);
    LtsRowsBuilder rows = new LtsRowsBuilder();
    for (int state = 0; state < states; state++) {
      for (int left = random.nextInt(20) == 0 ? 12 : random.nextInt(4); left > 0; left--) {
        rows.add(state, Integer.toString(random.nextInt(LABELS)), random.nextInt(states));
      }
    }
    return rows.build(states, random.nextInt(states), new Bounds("the model", Settings.defaults()));
  }

  /** Returns these positions for a model whose labels are the digits in any order. */
  public Positions over(LtsRows rows) {
    return new Positions() {
      @Override
      public int initial() {
        return 0;
      }

      @Override
      public Kind kind(int position) {
        return kinds[position];
      }

      @Override
      public int priority(int position) {
        return priorities[position];
      }

      @Override
      public int[] operands(int position) {
        return operands[position];
      }

      @Override
      public int[] after(int position, int label) {
        return after[position][Integer.parseInt(rows.labelTexts.get(label))];
      }

      @Override
      public int @Nullable [] fewLabels(int position) {
        return null;
      }

      @Override
      public List<Diagnostic> warningsOnLabels() {
        return List.of();
      }

      @Override
      public int[] valueLabels() {
        return new int[0];
      }

      @Override
      public Origin origin(int position) {
        return new Origin(0, 0, false, false, ImmutableMap.of());
      }
    };
  }

  /** Returns the states where the initial position holds, by nested fixpoint iteration. */
  public BitSet satisfying(LtsRows rows) {
    BitSet[] fixpoints = new BitSet[kinds.length];
    solve(TOP_PRIORITY, fixpoints, rows);
    return values(fixpoints, rows)[0];
  }

  private void solve(int priority, BitSet[] fixpoints, LtsRows rows) {
    if (priority == 0) {
      return;
    }
    for (int position = 0; position < kinds.length; position++) {
      if (priorities[position] == priority) {
        fixpoints[position] = new BitSet();
        fixpoints[position].set(0, rows.stateCount, priority % 2 == 0);
      }
    }
    for (boolean changed = true; changed; ) {
      solve(priority - 1, fixpoints, rows);
      BitSet[] values = values(fixpoints, rows);
      changed = false;
      for (int position = 0; position < kinds.length; position++) {
        if (priorities[position] == priority) {
          changed |= !fixpoints[position].equals(values[operands[position][0]]);
          fixpoints[position] = values[operands[position][0]];
        }
      }
    }
  }

  private BitSet[] values(BitSet[] fixpoints, LtsRows rows) {
    BitSet[] values = fixpoints.clone();
    for (int position = kinds.length - 1; position >= 0; position--) {
      if (priorities[position] == 0) {
        values[position] = new BitSet();
        for (int state = 0; state < rows.stateCount; state++) {
          values[position].set(state, holds(position, state, values, rows));
        }
      }
    }
    return values;
  }

  private boolean holds(int position, int state, BitSet[] values, LtsRows rows) {
    boolean sought = kinds[position] == Kind.OR || kinds[position] == Kind.DIAMOND;
    boolean found = false;
    if (kinds[position] == Kind.OR || kinds[position] == Kind.AND) {
      for (int operand : operands[position]) {
        found |= values[operand].get(state) == sought;
      }
    } else {
      for (int at = rows.offsets[state]; at < rows.offsets[state + 1]; at++) {
        for (int next : after[position][Integer.parseInt(rows.labelTexts.get(rows.labels[at]))]) {
          found |= values[next].get(rows.targets[at]) == sought;
        }
      }
    }
    return found == sought;
  }

  /** Picks among later positions and fixpoints; a fixpoint's body may be any position. */
  private int[] successors(int position, int count, Random random) {
    return random
        .ints(8L * count, 0, kinds.length)
        .filter(next -> next > position || priorities[next] != 0 || priorities[position] != 0)
        .limit(count)
        .toArray();
  }
}
