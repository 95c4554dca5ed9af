package org.paritykit.data.linear;

import org.paritykit.model.vector.SlotValues;

import java.util.ArrayList;
import java.util.BitSet;
import org.paritykit.data.evaluate.Evaluator;
import java.util.HashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Solutions;
import java.util.function.Supplier;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import static org.paritykit.model.vector.VectorSystem.NONE;
/**
 * Finds the moves of one command. If it mentions few slots, one group reads them all. Otherwise it
 * starts with hardly any, and reads one more whenever a result needs it, like a decision tree. Each
 * set of slots on a path of that tree is a group, which gives the moves of the paths that end there.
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

  private final Node root = new Node(null);
  private final LinearVectors system;
  private final Evaluator evaluator;

  /** For each set of slots, what its groups require. A group that serves all paths ends the list. */
  private final Map<BitSet, List<SlotValues>> groups = new HashMap<>();

  /** A move, or a doubt if it has no label. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Move(int[] slots, int[] written, @Nullable List<Value> label) {
 static final Move DOUBT = new Move(new int[0], new int[0], null);
}

  CommandMoves(CommandCode code, int source, LinearVectors system) {
    this.code = code;
    this.source = source;
    this.system = system;
    this.evaluator = system.evaluator;
    required.defaultReturnValue(NONE);
    if (source != NONE) {
      required.put(system.locationSlot(), source);
    }
    boolean meetsSplit = false;
    for (int index = 0; index < code.mentioned.length; index++) {
      Part part = system.parts.get(code.mentioned[index]);
      Value value = code.required[index];
      if (value != null && !part.isSplit() && system.requiresOf(part)) {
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
    evaluator.fuel.need(code.height);
    Question question = new Question(given, vector, moves);
    question.follow(first.equals(all) ? new Node(null) : question.child(root, first), first);
  }

  /**
   * What follows from the values on a path. It is worked out just once, since an evaluation that
   * was given up may succeed the next time, and all groups must agree on the paths.
   */
  private static final class Node {
    /** The frame with the values of the listed variables, or null while those are being found. */
    final Value @Nullable [] variables;

    boolean isWorkedOut;

    /** The slots that its children have read, and they by the values of those. */
    @Nullable BitSet more;

    final Map<SlotValues, Node> children = new HashMap<>(2);

    /** If it needs no more: one node for each value of the listed variables, and its own moves. */
    List<Node> listed = List.of();

    List<Move> moves = List.of();

    Node(Value @Nullable [] variables) {
      this.variables = variables;
    }
  }

  private record Listing(List<Node> nodes) implements Solutions.Visitor {
    @Override
    public void visit(Value[] frame, Evaluator evaluator) {
      nodes.add(new Node(frame.clone()));
    }
  }

  /** The ways through the tree for some values of a group's slots. */
  private final class Question {
    private final BitSet given;
    private final int[] vector;
    private final List<Move> moves;
    private final Map<BitSet, Frame> frames = new HashMap<>(4);

    Question(BitSet given, int[] vector, List<Move> moves) {
      this.given = given;
      this.vector = vector;
      this.moves = moves;
    }

    void follow(Node start, BitSet readAtStart) {
      Node node = start;
      BitSet read = readAtStart;
      for (BitSet more = workedOut(node, read).more; more != null; more = workedOut(node, read).more) {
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
        child = new Node(parent.variables);
        parent.children.put(entries, child);
      }
      return child;
    }

    private Node workedOut(Node node, BitSet read) {
      Frame frame = node.isWorkedOut ? null : frameOf(read);
      if (frame != null) {
        List<Node> listed = new ArrayList<>();
        frame.search(node.variables, listed);
        if (frame.needsMore()) {
          node.more = next(frame);
        } else {
          node.listed = listed;
          node.moves = frame.found;
          if (frame.reading.isStuck) {
            node.moves.add(Move.DOUBT);
          }
        }
      }
      node.isWorkedOut = true;
      return node;
    }

    /** Returns null if a parameter is absent, so that the question is for other locations. */
    private @Nullable Frame frameOf(BitSet read) {
      Frame frame = frames.get(read);
      if (frame == null) {
        frame = new Frame(read, new Reading(read, vector, evaluator.values, true));
        for (int index = 0; index < code.mentioned.length; index++) {
          Value value = frame.reading.valueOf(system.parts.get(code.mentioned[index]));
          if (value == null) {
            return null;
          }
          frame.values[index] = value;
        }
        frames.put(read, frame);
      }
      return frame;
    }

    /** Returns the slots to read after a frame's, and sees to it that a group reads them. */
    private BitSet next(Frame frame) {
      BitSet more = (BitSet) frame.read.clone();
      more.or(frame.reading.needed.isEmpty() ? frame.reading.unread : frame.reading.needed);
      if (!groups.containsKey(more) && groups.size() > SETS_PER_SLOT * all.cardinality()) {
        more = all;
      }
      addGroup(more, frame.read);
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

  /** The parameters as some slots tell them, and the moves that were last found from those. */
  private final class Frame implements Solutions.Visitor {
    final BitSet read;
    final Reading reading;
    final Value[] values = code.frame.clone();
    List<Move> found = List.of();

    Frame(BitSet read, Reading reading) {
      this.read = read;
      this.reading = reading;
    }

    /** Lists the variables, or else finds the moves for some values of them. */
    void search(Value @Nullable [] variables, List<Node> listed) {
      Value[] own = variables == null ? values : variables;
      System.arraycopy(values, 0, own, 0, code.mentioned.length);
      found = new ArrayList<>();
      reading.needed.clear();
      reading.isStuck = false;
      Supplier<@Nullable Value> search =
          () ->
              variables == null
                  ? code.outer.search(own, evaluator, new Listing(listed))
                  : code.inner.search(own, evaluator, this);
      // With symbols, a function may recurse where it would not with values.
      Value end = reading.unread.isEmpty() ? search.get() : evaluator.fuel.attempt(search);
      if (end != Value.FALSE && (end == null || reading.isKnown(end))) {
        reading.isStuck = true;
      }
    }

    boolean needsMore() {
      return !reading.needed.isEmpty() || (reading.isStuck && !reading.unread.isEmpty());
    }

    @Override
    public void visit(Value[] frame, Evaluator unused) {
      reading.startMove();
      boolean wasStuck = reading.isStuck;
      reading.isStuck = false;
      List<Value> label = new ArrayList<>();
      for (int index = 0; index < code.results.length; index++) {
        Value result = evaluator.values.stored(code.results[index].value(frame, evaluator));
        if (index < code.written.length) {
          reading.write(system.parts.get(code.written[index]), result);
        } else if (reading.isKnown(result)) {
          label.add(result);
        }
      }
      system.hasMisfit |= reading.hasMisfit;
      if (!reading.isStuck) {
        found.add(new Move(reading.slots.toIntArray(), reading.written.toIntArray(), label));
      }
      reading.isStuck |= wasStuck;
    }
  }
}
