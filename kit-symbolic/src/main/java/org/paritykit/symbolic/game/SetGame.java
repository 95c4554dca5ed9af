package org.paritykit.symbolic.game;

import static org.paritykit.diagram.sets.Relations.ANY;
import static org.paritykit.diagram.sets.Relations.SAME;
import static org.paritykit.symbolic.game.PositionTable.members;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;
import org.paritykit.diagram.sets.BackwardSaturation;
import org.paritykit.diagram.sets.Counting;
import org.paritykit.diagram.sets.Forest;
import org.paritykit.diagram.sets.Image;
import org.paritykit.diagram.sets.Preimage;
import org.paritykit.diagram.sets.Projection;
import org.paritykit.diagram.sets.Relations;
import org.paritykit.symbolic.states.StateSet;
import org.paritykit.symbolic.turns.Effort;

/**
 * A parity game whose nodes are vectors. One level holds a node's position, which gives its owner
 * and its priority. One thread at a time may use it.
 */
public abstract sealed class SetGame permits ProductGame, LocationGame {
  public final StateSet states;
  public final Forest forest;
  public final PositionTable positions;
  public final int levels;
  public final int positionLevel;

  /** The initial node, by level. */
  public final int[] initial;

  final StateSet.Diagrams model;
  final Relations relations;
  final Image image;
  final IntArrayList roots;
  Effort effort;
  int nodes;
  int unexplored;

  private final Preimage preimage;
  private final BackwardSaturation backward;
  private final Projection projection;

  SetGame(StateSet states, PositionTable positions, int positionLevel, Effort first) {
    this.states = states;
    this.effort = first;
    this.forest = new Forest(busy -> effort.spendIn(busy));
    this.model = states.copyTo(forest, effort);
    this.positions = positions;
    this.levels = states.levelCount();
    this.positionLevel = positionLevel;
    this.relations = new Relations(forest);
    this.image = new Image(forest, levels);
    this.preimage = new Preimage(forest, levels);
    this.backward = new BackwardSaturation(forest, levels, preimage);
    this.projection = new Projection(forest);
    this.roots = forest.newRoots();
    this.initial = states.byLevel(states.system.initial(), 0);
    initial[positionLevel] = positions.graph.initial();
  }

  /** Counts further work for someone else. */
  public void reportTo(Effort next) {
    effort = next;
  }

  /** Returns the moves from some positions that were worked out. */
  public abstract int moves(BitSet sources);

  /** Returns the nodes that the initial one is known to reach. */
  public int nodes() {
    return nodes;
  }

  /** Returns the nodes of which some moves are not known. */
  public int unexplored() {
    return unexplored;
  }

  public BitSet positionsOf(int set) {
    int pattern = projection.pattern(new int[] {positionLevel}, new int[] {ANY}, 0);
    int found = projection.of(set, pattern);
    BitSet some = new BitSet();
    for (int edge = 0; edge < forest.width(found); edge++) {
      some.set(forest.value(found, edge));
    }
    return some;
  }

  /** Returns the nodes of a set that are at some positions. */
  public int at(int set, BitSet some) {
    return image.of(set, filter(some));
  }

  /** Returns the relation that lets the nodes at some positions pass. */
  int filter(BitSet some) {
    return relations.atLevel(positionLevel, members(some), same -> new int[] {SAME});
  }

  public int successors(int set, int relation) {
    return image.of(set, relation);
  }

  /** Returns the candidates that have a move of a relation to some targets. */
  public int predecessors(int candidates, int targets, int relation) {
    return preimage.of(candidates, targets, relation);
  }

  /** Returns some targets with the candidates that have a path to them among the candidates. */
  public int reaching(int targets, int candidates, int relation) {
    return backward.to(targets, candidates, relation);
  }

  public BigInteger size(int set) {
    return Counting.size(forest, set);
  }
}
