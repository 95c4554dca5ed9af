package org.paritykit.model.format.pgsolver;

/** A game's statements in the file's order, with its own ids. In most files these are the arena. */
final class Statements {
  /** Stands in an {@code int} array for a number that does not fit there. */
  static final int WIDE = -1;

  final int count;
  final int[] offsets;
  final int[] targets;
  final int[] priorities;
  final byte[] owners;
  final StatementNames names;

  /** How far each id is from its statement's number. */
  final RareLongs idShifts;

  final RareLongs widePriorities;
  final RareLongs wideTargets;

  Statements(int count, int edges, int chunks) {
    this.count = count;
    offsets = new int[count + 1];
    targets = new int[edges];
    priorities = new int[count];
    owners = new byte[count];
    names = new StatementNames(count, chunks);
    idShifts = new RareLongs(count);
    widePriorities = new RareLongs(count);
    wideTargets = new RareLongs(edges);
  }

  long id(int statement) {
    return statement + idShifts.get(statement);
  }

  /** Returns a priority without sign. */
  long priority(int statement) {
    return priorities[statement] == WIDE ? widePriorities.get(statement) : priorities[statement];
  }

  long target(int edge) {
    return targets[edge] == WIDE ? wideTargets.get(edge) : targets[edge];
  }
}
