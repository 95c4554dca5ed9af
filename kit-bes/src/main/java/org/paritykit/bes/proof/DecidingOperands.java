package org.paritykit.bes.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.bes.rows.Equations;
import org.paritykit.model.run.Settings;

/**
 * The operand that settles each true disjunction, or each false conjunction. These are the winner's
 * moves, but where a value follows from constants alone, the shortest way to them is taken instead:
 * a solver may well prove {@code X = Y || true} by {@code Y}.
 */
final class DecidingOperands {
  private final Equations rows;
  private final byte chooser;
  private final int[] choices;

  /** For each node: how many more of its operands must be proved by constants alone. */
  private final int[] missing;

  private final IntArrayList proved;

  private DecidingOperands(Equations rows, byte chooser, int[] moves, IntArrayList constants) {
    this.rows = rows;
    this.chooser = chooser;
    this.choices = Arrays.copyOf(moves, rows.nodeCount);
    this.missing = new int[rows.nodeCount];
    this.proved = constants;
  }

  /** Returns a choice for each node with the operator {@code chooser} that its owner wins. */
  static int[] of(Equations rows, byte chooser, int[] moves, Settings settings) {
    IntArrayList constants = new IntArrayList();
    for (int node = 0; node < rows.nodeCount; node++) {
      if (rows.width(node) == 0 && rows.operators[node] != chooser) {
        constants.add(node);
      }
    }
    return constants.isEmpty()
        ? moves
        : new DecidingOperands(rows, chooser, moves, constants).shorten(settings);
  }

  private int[] shorten(Settings settings) {
    int[] starts = new int[rows.nodeCount + 1];
    int[] users = users(starts);
    for (int node = 0; node < rows.nodeCount; node++) {
      missing[node] = rows.operators[node] == chooser ? 1 : rows.width(node);
    }
    for (int next = 0; next < proved.size(); next++) {
      if ((next & 0xFFFF) == 0) {
        settings.checkpoint("explaining", next, 0);
      }
      int operand = proved.getInt(next);
      tell(users, starts[operand], starts[operand + 1], operand);
    }
    return choices;
  }

  private void tell(int[] users, int from, int to, int operand) {
    for (int index = from; index < to; index++) {
      int user = users[index];
      if (--missing[user] == 0) {
        choices[user] = operand;
        proved.add(user);
      }
    }
  }

  /** Returns the rows of the nodes that use each node, and fills in where they start. */
  private int[] users(int[] starts) {
    int[] users = new int[rows.operandCount()];
    for (int index = 0; index < users.length; index++) {
      starts[rows.operands[index]]++;
    }
    for (int node = 0; node < rows.nodeCount; node++) {
      starts[node + 1] += starts[node];
    }
    for (int node = rows.nodeCount - 1; node >= 0; node--) {
      addUser(node, starts, users);
    }
    return users;
  }

  private void addUser(int node, int[] starts, int[] users) {
    for (int index = rows.offsets[node]; index < rows.offsets[node + 1]; index++) {
      users[--starts[rows.operands[index]]] = node;
    }
  }
}
