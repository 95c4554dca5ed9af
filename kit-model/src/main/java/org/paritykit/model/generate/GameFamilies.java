package org.paritykit.model.generate;

import static com.google.common.base.Preconditions.checkArgument;

/** Games of any size. The same arguments give the same game, on every machine. */
public final class GameFamilies {
  private GameFamilies() {}

  /**
   * Describes a random game. Each node gets its owner, its priority, its number of successors and
   * that many different successors, all uniformly. Few successors make a sparse game; a number near
   * that of the nodes makes a dense one.
   *
   * @param nodes at least 1
   * @param priorities at least 1; they are drawn from 0 up to, but not including, this number
   * @param minSuccessors at least 1
   * @param maxSuccessors from {@code minSuccessors} to {@code nodes}
   * @param seed any number
   * @return the game, to be built or written
   * @throws IllegalArgumentException if an argument is out of range; the message is for people
   */
  public static GeneratedGame random(
      int nodes, int priorities, int minSuccessors, int maxSuccessors, long seed) {
    checkArgument(nodes >= 1, "a game needs at least 1 node, not %s", nodes);
    checkArgument(priorities >= 1, "a game needs at least 1 priority, not %s", priorities);
    checkArgument(minSuccessors >= 1, "a node needs at least 1 successor, not %s", minSuccessors);
    checkArgument(
        minSuccessors <= maxSuccessors && maxSuccessors <= nodes,
        "the most successors must be from %s to the number of nodes, %s, not %s",
        minSuccessors,
        nodes,
        maxSuccessors);
    return new GeneratedGame(
        new RandomNodes(nodes, priorities, minSuccessors, maxSuccessors, seed));
  }

  /**
   * Describes a game of two binary counters that distract each other, which takes many algorithms
   * exponential time (Tom van Dijk, "A parity game tale of two counters", GandALF 2019). The
   * construction follows his generator {@code tc} in Oink.
   *
   * @param bits the bits of each counter, from 1 to 20,000
   * @return a game of {@code 3 * bits * bits + 5 * bits} nodes, of which each player wins half
   * @throws IllegalArgumentException if the argument is out of range; the message is for people
   */
  public static GeneratedGame twoCounters(int bits) {
    checkArgument(bits >= 1 && bits <= 20_000, "the bits must be from 1 to 20000, not %s", bits);
    return new GeneratedGame(new TwoCounters(bits));
  }
}
