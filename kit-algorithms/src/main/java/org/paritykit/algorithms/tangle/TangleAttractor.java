package org.paritykit.algorithms.tangle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.paritykit.algorithms.region.Attraction;
import org.paritykit.algorithms.region.Attractor;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.NodeState;

/** An attractor that also takes, in one step, a tangle whose escapes all lead into the region. */
public final class TangleAttractor implements Attraction, Tangles.Target {
  private final Engine engine;
  private final Attractor attractor;
  private final Tangles tangles;
  private final IntArrayList nodes = new IntArrayList();
  private final IntArrayList directs = new IntArrayList();
  private int currentLevel;

  public TangleAttractor(Engine engine, Attractor attractor, Tangles tangles) {
    this.engine = engine;
    this.attractor = attractor;
    this.tangles = tangles;
  }

  @Override
  public void attract(IntArrayList region, int from, int level) {
    currentLevel = level;
    for (int next = from; next < region.size(); ) {
      attractor.attract(region, next, level);
      for (int end = region.size(); next < end; next++) {
        attractTangles(region.getInt(next), region, level);
      }
    }
  }

  private void attractTangles(int member, IntArrayList region, int level) {
    for (int link = tangles.firstLink(member); link != Tangles.END; link = tangles.nextLink(link)) {
      int tangle = tangles.linkedTangle(link);
      engine.effort.spend(1);
      if (tangles.winner(tangle) == (level & 1) && tangles.allEscapesShut(tangle, this)) {
        justify(tangle, region, level);
      }
    }
  }

  @Override
  public boolean shuts(int escape) {
    return attractor.isAt(escape, currentLevel);
  }

  /**
   * Justifies and appends the members of a tangle that are below a level, to which all its escapes
   * lead. It does nothing if the opponent holds a member in a higher region.
   */
  public void justify(int tangle, IntArrayList region, int level) {
    nodes.clear();
    directs.clear();
    engine.effort.spend(tangles.memberEnd(tangle) - tangles.firstMember(tangle));
    for (int member = tangles.firstMember(tangle); member < tangles.memberEnd(tangle); member++) {
      int node = tangles.node(member);
      int state = engine.state(node);
      if (attractor.isBelow(node, level) && !NodeState.isSettled(state)) {
        nodes.add(node);
        directs.add(tangles.direct(member));
      } else if (!attractor.isAt(node, level) || (state & NodeState.DORMANT) != 0) {
        return;
      }
    }
    if (!nodes.isEmpty()) {
      engine.justifyAll(nodes.toIntArray(), directs.toIntArray(), level);
      region.addAll(nodes);
    }
  }
}
