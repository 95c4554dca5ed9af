package org.paritykit.data.linear;

import static java.util.Objects.requireNonNull;
import static org.paritykit.model.vector.VectorSystem.NONE;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Value;
import org.paritykit.model.vector.SlotValues;

/**
 * Finds the moves of one command. If it mentions few slots, one group reads them all. Otherwise it
 * starts with hardly any, and reads one more whenever a result needs it, like a decision tree. Each
 * set of slots on a path of that tree is a group, which gives the moves of the paths that end
 * there.
 */
final class CommandMoves {
  private static final int FEW_SLOTS = 6;

  /** Paths that read the same slots get a group each, until they are more than this. */
  private static final int FEW_PATHS = 4;

  /** A tree with more sets of slots than this for each slot gains little, and then reads all. */
  private static final int SETS_PER_SLOT = 32;

  final CommandCode code;

  /** The only location in which it is asked, or {@code NONE}. */
  final int source;

  /** The slots that it reads in any case. */
  final BitSet first = new BitSet();

  /** The entry that some of those must have. */
  final Int2IntMap required = new Int2IntOpenHashMap();

  /** Those that it may read. */
  final BitSet all = new BitSet();

  /** How often it has been asked. */
  long questions;

  private final Node root;
  private final LinearVectors system;

  /**
   * For each set of slots, what its groups require. A group that serves all paths ends the list.
   */
  private final Map<BitSet, List<SlotValues>> groups = new HashMap<>();

  CommandMoves(CommandCode code, int source, LinearVectors system) {
    this.code = code;
    this.source = source;
    this.system = system;
    root = code.listing == null ? wholeNode() : new Node(null, code.frame.clone());
    required.defaultReturnValue(NONE);
    if (source != NONE) {
      required.put(system.locationSlot(), source);
    }
    boolean meetsSplit = false;
    for (int index = 0; index < code.mentioned.length; index++) {
      Part part = system.parts.get(code.mentioned[index]);
      Value value = code.required[index];
      if (value != null && !part.isSplit() && !part.mayBeInexact) {
        required.put(part.slot, part.entries.add(value));
      }
      List<Part> own = new ArrayList<>();
      part.addWithSlots(own);
      for (Part piece : own) {
        all.set(piece.slot);
      }
      if (part.isSplit() && part.slot != NONE) {
        first.set(part.slot);
      }
      part.addSlotsOfUndefined(first);
      meetsSplit |= part.isSplit();
    }
    for (int slot : required.keySet()) {
      first.set(slot);
    }
    all.or(first);
    if (!meetsSplit && all.cardinality() - required.size() <= FEW_SLOTS) {
      first.or(all);
    }
  }

  /** Adds the moves that depend on just some slots, given their values in a vector. */
  void find(BitSet given, int[] vector, List<Move> moves) {
    Question question = new Question(given, vector, moves);
    question.follow(first.equals(all) ? wholeNode() : question.child(root, first), first);
  }

  private Node wholeNode() {
    return new Node(code.whole, code.frame.clone());
  }

  /**
   * What follows from the values on a path. It is worked out just once, since an evaluation that
   * was given up may succeed the next time, and all groups must agree on the paths.
   */
  private static final class Node {
    /** Null while the indices are being listed. */
    final CommandCode.@Nullable Search search;

    /** A frame, which has the values of the indices once they are listed. */
    final Value[] frame;

    boolean isWorkedOut;

    /** The slots that its children have read, and they by the values of those. */
    @Nullable BitSet more;

    final Map<SlotValues, Node> children = new HashMap<>(2);

    /** If it needs no more: one node for each value of the indices, and its own moves. */
    List<Node> listed = List.of();

    List<Move> moves = List.of();

    Node(CommandCode.@Nullable Search search, Value[] frame) {
      this.search = search;
      this.frame = frame;
    }
  }

  /** The ways through the tree for some values of a group's slots. */
  private final class Question {
    private final BitSet given;
    private final int[] vector;
    private final List<Move> moves;
    private final Map<BitSet, @Nullable Evaluation> evaluations = new HashMap<>(4);

    Question(BitSet given, int[] vector, List<Move> moves) {
      this.given = given;
      this.vector = vector;
      this.moves = moves;
    }

    void follow(Node start, BitSet readAtStart) {
      Node node = start;
      BitSet read = readAtStart;
      for (BitSet more = workedOut(node, read).more;
          more != null;
          more = workedOut(node, read).more) {
        for (int slot = more.nextSetBit(0); slot >= 0; slot = more.nextSetBit(slot + 1)) {
          if (!given.get(slot)) {
            return;
          }
        }
        node = child(node, more);
        read = more;
      }
      if (read.equals(given)) {
        moves.addAll(node.moves);
      }
      for (Node each : node.listed) {
        follow(each, read);
      }
    }

    Node child(Node parent, BitSet read) {
      SlotValues entries = entries(read, read);
      Node child = parent.children.get(entries);
      if (child == null) {
        child = new Node(parent.search, parent.frame);
        parent.children.put(entries, child);
      }
      return child;
    }

    private Node workedOut(Node node, BitSet read) {
      Evaluation evaluation = node.isWorkedOut ? null : evaluationOf(read);
      if (evaluation != null && node.search != null) {
        List<Move> found = evaluation.moves(node.search, node.frame);
        node.more = evaluation.needsMore() ? next(evaluation, read) : null;
        node.moves = node.more == null ? found : List.of();
      } else if (evaluation != null) {
        CommandCode.Listing listing = requireNonNull(code.listing);
        List<Value[]> frames = evaluation.list(listing, node.frame);
        if (frames != null) {
          node.listed = frames.stream().map(frame -> new Node(listing.rest(), frame)).toList();
        } else if (evaluation.reading.needed.isEmpty()) {
          // Their own conditions do not bound them.
          node.listed = List.of(wholeNode());
        } else {
          node.more = next(evaluation, read);
        }
      }
      node.isWorkedOut = true;
      return node;
    }

    /** Returns null if a parameter is absent, so that the question is for other locations. */
    private @Nullable Evaluation evaluationOf(BitSet read) {
      if (!evaluations.containsKey(read)) {
        evaluations.put(read, Evaluation.of(code, read, vector, system));
      }
      return evaluations.get(read);
    }

    /** Returns the slots to read next, and sees to it that a group reads them. */
    private BitSet next(Evaluation evaluation, BitSet read) {
      Reading reading = evaluation.reading;
      BitSet more = (BitSet) read.clone();
      more.or(reading.needed.isEmpty() ? reading.unread : reading.needed);
      if (!groups.containsKey(more) && groups.size() > SETS_PER_SLOT * all.cardinality()) {
        more = all;
      }
      addGroup(more, read);
      return more;
    }

    private void addGroup(BitSet slots, BitSet known) {
      groups.putIfAbsent(slots, new ArrayList<>());
      List<SlotValues> paths = requireNonNull(groups.get(slots));
      if (paths.size() > FEW_PATHS) {
        return;
      }
      SlotValues entries = entries(slots, known);
      if (!paths.contains(entries)) {
        paths.add(entries);
        SlotValues asked = paths.size() > FEW_PATHS ? entries(slots, new BitSet()) : entries;
        system.addGroup(CommandMoves.this, slots, asked.values);
      }
    }

    private SlotValues entries(BitSet slots, BitSet known) {
      IntArrayList entries = new IntArrayList();
      for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        entries.add(known.get(slot) ? vector[slot] : required.get(slot));
      }
      return new SlotValues(entries.toIntArray());
    }
  }
}
