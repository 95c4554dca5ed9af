package org.paritykit.algorithms.tangle;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.IntUnaryOperator;

/**
 * The tangles learnt so far, by number. A tangle is a set of nodes with a direct justification for
 * one player each, such that this player wins every cycle inside it: the opponent must take one of
 * its escapes or lose. That is a fact about the game, which no reset undoes.
 */
public final class Tangles {
  /** Ends a chain of links. */
  static final int END = 0;

  private final IntArrayList winners = new IntArrayList();
  private final IntArrayList memberStarts = IntArrayList.of(0);
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList directs = new IntArrayList();
  private final IntArrayList escapeStarts = IntArrayList.of(0);
  private final IntArrayList escapes = new IntArrayList();

  /** For each node, a chain through the tangles that escape to it. A link is an escape's place. */
  private final int[] firstLinks;

  private final IntArrayList nextLinks = new IntArrayList();
  private final IntArrayList linkedTangles = new IntArrayList();

  /** For each tangle, the escape that last kept it from being attracted. */
  private final IntArrayList openEscapes = new IntArrayList();

  private final LongOpenHashSet fingerprints = new LongOpenHashSet();

  public Tangles(int nodeCount) {
    firstLinks = new int[nodeCount];
  }

  /** Notes a tangle as seen, and says whether it seems new. A rare false "no" loses only speed. */
  boolean isNew(IntList nodes, IntUnaryOperator strategy) {
    long fingerprint = 0;
    for (int position = 0; position < nodes.size(); position++) {
      int node = nodes.getInt(position);
      fingerprint += HashCommon.murmurHash3(((long) node << 32) + strategy.applyAsInt(node) + 3);
    }
    return fingerprints.add(fingerprint);
  }

  int add(int winner, IntList nodes, IntUnaryOperator strategy, IntList exits) {
    int tangle = winners.size();
    winners.add(winner);
    for (int position = 0; position < nodes.size(); position++) {
      members.add(nodes.getInt(position));
      directs.add(strategy.applyAsInt(nodes.getInt(position)));
    }
    memberStarts.add(members.size());
    openEscapes.add(escapes.size());
    for (int position = 0; position < exits.size(); position++) {
      int exit = exits.getInt(position);
      if (firstLinks[exit] == END || linkedTangle(firstLinks[exit]) != tangle) {
        escapes.add(exit);
        linkedTangles.add(tangle);
        nextLinks.add(firstLinks[exit]);
        firstLinks[exit] = escapes.size();
      }
    }
    escapeStarts.add(escapes.size());
    return tangle;
  }

  int winner(int tangle) {
    return winners.getInt(tangle);
  }

  int firstMember(int tangle) {
    return memberStarts.getInt(tangle);
  }

  int memberEnd(int tangle) {
    return memberStarts.getInt(tangle + 1);
  }

  int node(int member) {
    return members.getInt(member);
  }

  int direct(int member) {
    return directs.getInt(member);
  }

  int firstLink(int node) {
    return firstLinks[node];
  }

  int nextLink(int link) {
    return nextLinks.getInt(link - 1);
  }

  int linkedTangle(int link) {
    return linkedTangles.getInt(link - 1);
  }

  /** Whether no escape of a tangle is open. It goes round from the one that was open last time. */
  boolean allEscapesShut(int tangle, Target target) {
    int first = escapeStarts.getInt(tangle);
    int end = escapeStarts.getInt(tangle + 1);
    int escape = openEscapes.getInt(tangle);
    for (int left = end - first; left > 0; left--) {
      if (!target.shuts(escapes.getInt(escape))) {
        openEscapes.set(tangle, escape);
        return false;
      }
      escape = escape + 1 == end ? first : escape + 1;
    }
    return true;
  }

  /** What a tangle is being attracted to. */
  interface Target {
    /** Whether an escape to this node gains the opponent nothing. */
    boolean shuts(int escape);
  }
}
