package org.paritykit.synthesis.determinise;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.paritykit.diagram.binary.Diagrams;

/**
 * Turns a condition on the colours that recur into priorities. Each node is a set of colours, and
 * its children are the largest subsets on which the condition has the other truth. A leaf is the
 * memory that is needed: the children take turns. Nodes are made as they are needed.
 */
public final class ZielonkaTree {
  private final Diagrams conditions;
  private final int condition;
  private final int rootPriority;
  private final List<Node> nodes = new ArrayList<>();
  private final Node root;

  private final class Node {
    final int number = nodes.size();
    final @Nullable Node parent;
    final int depth;

    /** The colours that it lacks. */
    final BitSet missing;

    private @Nullable List<Node> children;

    Node(@Nullable Node parent, BitSet missing) {
      this.parent = parent;
      this.depth = parent == null ? 0 : parent.depth + 1;
      this.missing = missing;
      nodes.add(this);
    }

    List<Node> children() {
      if (children == null) {
        children = new ArrayList<>();
        boolean accepts = (rootPriority - depth) % 2 == 0;
        for (BitSet more :
            leastToLack(
                accepts ? conditions.not(condition) : condition,
                missing,
                new Int2ObjectOpenHashMap<>())) {
          BitSet all = (BitSet) missing.clone();
          all.or(more);
          children.add(new Node(this, all));
        }
      }
      return children;
    }

    Node firstLeaf() {
      return children().isEmpty() ? this : children().get(0).firstLeaf();
    }
  }

  /** Takes a diagram whose variables say which of so many colours recur. */
  public ZielonkaTree(Diagrams conditions, int condition, int colourCount) {
    this.conditions = conditions;
    this.condition = condition;
    int withAll = condition;
    while (withAll > Diagrams.TRUE) {
      withAll = conditions.high(withAll);
    }
    rootPriority = 2 * (colourCount / 2 + 1) + (withAll == Diagrams.TRUE ? 0 : 1);
    root = new Node(null, new BitSet());
  }

  /** Returns the least sets of further colours that must be missing for a diagram to be true. */
  private List<BitSet> leastToLack(
      int node, BitSet missing, Int2ObjectOpenHashMap<List<BitSet>> known) {
    if (node <= Diagrams.TRUE) {
      return node == Diagrams.TRUE ? List.of(new BitSet()) : List.of();
    }
    int colour = conditions.variable(node);
    List<BitSet> sets = known.get(node);
    if (sets == null && missing.get(colour)) {
      sets = leastToLack(conditions.low(node), missing, known);
    } else if (sets == null) {
      List<BitSet> withColour = leastToLack(conditions.high(node), missing, known);
      sets = new ArrayList<>();
      for (BitSet rest : leastToLack(conditions.low(node), missing, known)) {
        if (withColour.stream().noneMatch(other -> isWithin(other, rest))) {
          sets.add((BitSet) rest.clone());
          sets.get(sets.size() - 1).set(colour);
        }
      }
      sets.addAll(withColour);
    }
    known.put(node, sets);
    return sets;
  }

  private boolean isWithin(BitSet part, BitSet whole) {
    conditions.tick();
    int colour = part.nextSetBit(0);
    while (colour >= 0 && whole.get(colour)) {
      colour = part.nextSetBit(colour + 1);
    }
    return colour < 0;
  }

  public int firstLeaf() {
    return root.firstLeaf().number;
  }

  /**
   * Returns a diagram over letters that says what follows a leaf.
   *
   * @param colours gives the letters on which a colour is seen
   * @param outcome gives the diagram's leaf for the tree's next leaf and the priority
   */
  public int step(int leaf, Diagrams letters, IntUnaryOperator colours, IntBinaryOperator outcome) {
    List<Node> path = new ArrayList<>();
    for (Node node = nodes.get(leaf); node != null; node = node.parent) {
      path.add(0, node);
    }
    Step step = new Step(letters, colours, outcome);
    return step.below(path, 0, Diagrams.TRUE);
  }

  /** Each method is told for which letters its result matters, so that no needless node is made. */
  private final class Step {
    private final Diagrams letters;
    private final IntUnaryOperator colours;
    private final IntBinaryOperator outcome;

    Step(Diagrams letters, IntUnaryOperator colours, IntBinaryOperator outcome) {
      this.letters = letters;
      this.colours = colours;
      this.outcome = outcome;
    }

    /** Returns those of some letters, which all fit a node's parent, that show only its colours. */
    private int fitting(Node node, int among) {
      int fitting = among;
      BitSet above = requireNonNull(node.parent).missing;
      for (int colour = node.missing.nextSetBit(0);
          colour >= 0;
          colour = node.missing.nextSetBit(colour + 1)) {
        fitting =
            above.get(colour) ? fitting : letters.without(fitting, colours.applyAsInt(colour));
      }
      return fitting;
    }

    /**
     * The deepest node of the path that the letter fits gives the priority, and passes the turn on.
     */
    int below(List<Node> path, int depth, int among) {
      Node node = path.get(depth);
      if (depth == path.size() - 1) {
        return outcome.applyAsInt(node.number, rootPriority - depth);
      }
      int staying = fitting(path.get(depth + 1), among);
      int stayed = staying == Diagrams.FALSE ? Diagrams.FALSE : below(path, depth + 1, staying);
      if (staying == among) {
        return stayed;
      }
      int next = node.children().indexOf(path.get(depth + 1)) + 1;
      return letters.choose(
          staying, stayed, turn(node, next, letters.without(among, staying), rootPriority - depth));
    }

    /**
     * Goes to the first child from one on that the letter fits, since the others would pass at
     * once.
     */
    private int turn(Node node, int from, int among, int priority) {
      List<Node> children = node.children();
      int result = Diagrams.FALSE;
      int left = among;
      for (int offset = 0; offset < children.size() && left != Diagrams.FALSE; offset++) {
        Node child = children.get((from + offset) % children.size());
        int fitting = fitting(child, left);
        if (fitting != Diagrams.FALSE) {
          result =
              letters.choose(
                  fitting, outcome.applyAsInt(child.firstLeaf().number, priority), result);
          left = letters.without(left, fitting);
        }
      }
      return left == Diagrams.FALSE
          ? result
          : letters.choose(left, outcome.applyAsInt(node.firstLeaf().number, priority), result);
    }
  }
}
