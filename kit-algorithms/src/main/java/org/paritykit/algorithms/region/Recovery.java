package org.paritykit.algorithms.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;

/**
 * Region recovery, after Benerecetti, Dell'Erba and Mogavero. It remembers the direct
 * justifications of a region that the search leaves. When the region is opened again, its reset
 * members get them back in one step on sets, provided that none leads out of the winner's regions.
 *
 * <p>They come from one safe justification, so the winner still wins all their cycles. Thus the
 * justification stays safe in between, and what is unsafe is only remembered.
 */
public final class Recovery {
  private final Engine engine;
  private final Attractor attractor;

  /** A stack beside that of the leftovers. */
  private final IntArrayList remembered = new IntArrayList();

  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList directs = new IntArrayList();
  private final boolean[] isRecalled;

  public Recovery(Workspace workspace) {
    engine = workspace.engine;
    attractor = workspace.byBounds;
    isRecalled = new boolean[engine.arena.nodeCount];
  }

  void remember(int node) {
    remembered.push(engine.direct(node));
  }

  /** Takes up the node that was remembered last, if it has been reset and is no head. */
  void recall(int node, int level) {
    int direct = remembered.popInt();
    if (engine.state(node) < level) {
      nodes.add(node);
      directs.add(direct);
      isRecalled[node] = true;
    }
  }

  /** Justifies the recalled nodes again and appends them, if their region still holds. */
  void recover(IntArrayList region, int level) {
    boolean holds = !nodes.isEmpty();
    for (int member = 0; holds && member < nodes.size(); member++) {
      holds = staysInside(nodes.getInt(member), directs.getInt(member), level);
    }
    if (holds) {
      engine.justifyAll(nodes.toIntArray(), directs.toIntArray(), level);
      region.addAll(nodes);
    }
    while (!nodes.isEmpty()) {
      isRecalled[nodes.popInt()] = false;
    }
    directs.clear();
  }

  private boolean staysInside(int node, int direct, int level) {
    int degree = Direct.size(engine.arena, node, direct);
    engine.effort.spend(1 + degree);
    for (int edge = 0; edge < degree; edge++) {
      int target = Direct.target(engine.arena, node, direct, edge);
      if (!isRecalled[target] && !attractor.isAt(target, level)) {
        return false;
      }
    }
    return true;
  }
}
