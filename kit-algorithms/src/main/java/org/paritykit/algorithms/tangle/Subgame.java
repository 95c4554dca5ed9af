package org.paritykit.algorithms.tangle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.paritykit.justify.engine.Direct;
import org.paritykit.justify.engine.Engine;
import org.paritykit.justify.engine.Predecessors;
import org.paritykit.model.graph.Arena;

/** Disjolong parts of a game, with attractors that ignore the edges out of a part. */
final class Subgame implements Tangles.Target {
  private final Engine engine;
  private final Arena arena;
  private final Tangles tangles;

  /** The part that each node is in. No number is used twice. */
  private final long[] parts;

  private final int[] directs;

  /** For a node of the opponent, its successors still in the part, valid for one attraction. */
  private final int[] escapeCounts;

  private final long[] countedIn;
  private long lastPart;
  private long source;

  Subgame(Engine engine, Tangles tangles) {
    this.engine = engine;
    this.tangles = tangles;
    arena = engine.arena;
    parts = new long[arena.nodeCount];
    directs = new int[arena.nodeCount];
    escapeCounts = new int[arena.nodeCount];
    countedIn = new long[arena.nodeCount];
  }

  /** Moves nodes into a new part, and returns it. */
  long select(IntList nodes) {
    lastPart++;
    engine.effort.spend(nodes.size());
    for (int position = 0; position < nodes.size(); position++) {
      parts[nodes.getInt(position)] = lastPart;
    }
    return lastPart;
  }

  boolean contains(long part, int node) {
    return parts[node] == part;
  }

  int direct(int node) {
    return directs[node];
  }

  /** Moves a region, with all in a part that a player can force into it, to a new part. */
  long attract(long part, IntArrayList region, int player) {
    source = part;
    long attracted = select(region);
    Predecessors predecessors = engine.index.predecessors();
    for (int next = 0; next < region.size(); next++) {
      int member = region.getInt(next);
      int end = predecessors.offsets[member + 1];
      for (int edge = predecessors.offsets[member]; edge < end; edge++) {
        int node = predecessors.sources[edge];
        boolean chooses = arena.owners[node] == player;
        if (parts[node] == part && (chooses || losesLastEscape(node, attracted))) {
          take(node, chooses ? member : Direct.ALL, region);
        }
      }
      engine.effort.spend(1 + end - predecessors.offsets[member]);
      attractTangles(member, region, player);
    }
    return attracted;
  }

  private boolean losesLastEscape(int node, long attracted) {
    if (countedIn[node] != attracted) {
      countedIn[node] = attracted;
      escapeCounts[node] = 0;
      for (int edge = arena.offsets[node]; edge < arena.offsets[node + 1]; edge++) {
        long part = parts[arena.targets[edge]];
        escapeCounts[node] += part == source || part == attracted ? 1 : 0;
      }
    }
    return --escapeCounts[node] == 0;
  }

  private void take(int node, int direct, IntArrayList region) {
    parts[node] = lastPart;
    directs[node] = direct;
    region.add(node);
  }

  private void attractTangles(int member, IntArrayList region, int player) {
    for (int link = tangles.firstLink(member); link != Tangles.END; link = tangles.nextLink(link)) {
      int tangle = tangles.linkedTangle(link);
      engine.effort.spend(1);
      if (tangles.winner(tangle) == player
          && tangles.allEscapesShut(tangle, this)
          && liesWithin(tangle)) {
        for (int at = tangles.firstMember(tangle); at < tangles.memberEnd(tangle); at++) {
          if (parts[tangles.node(at)] == source) {
            take(tangles.node(at), tangles.direct(at), region);
          }
        }
      }
    }
  }

  private boolean liesWithin(int tangle) {
    for (int at = tangles.firstMember(tangle); at < tangles.memberEnd(tangle); at++) {
      long part = parts[tangles.node(at)];
      engine.effort.spend(1);
      if (part != source && part != lastPart) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean shuts(int escape) {
    return parts[escape] != source;
  }

  /** Gives a head the edges by which a player keeps it out of the rest of a part, if there are. */
  int chooseWithin(int head, int player, long attracted, long rest) {
    boolean chooses = arena.owners[head] == player;
    directs[head] = chooses ? Direct.NONE : Direct.ALL;
    for (int edge = arena.offsets[head]; edge < arena.offsets[head + 1]; edge++) {
      int target = arena.targets[edge];
      if (parts[target] == (chooses ? attracted : rest)) {
        directs[head] = chooses ? target : Direct.NONE;
        break;
      }
    }
    return directs[head];
  }
}
