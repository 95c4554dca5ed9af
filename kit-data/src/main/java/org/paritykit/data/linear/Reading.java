package org.paritykit.data.linear;

import static org.paritykit.data.linear.Part.ABSENT;
import static org.paritykit.data.linear.Part.NO_FORM;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.value.Symbol;
import org.paritykit.data.value.Unknown;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;

/**
 * The parameters as far as some slots tell them, with a symbol for each of the other slots. What is
 * worked out from these holds whatever those slots have. So the evaluator itself shows what a
 * command reads: a result that is unknown names a symbol, and one that is a slot's own symbol is a
 * copy.
 */
final class Reading {
  /** The slots that must be read as well, before the results are known. */
  final BitSet needed = new BitSet();

  /** The slots that have symbols. */
  final BitSet unread = new BitSet();

  /** What the values since the last {@link #startMove} write. */
  final IntArrayList slots = new IntArrayList();

  final IntArrayList written = new IntArrayList();

  /** Whether some result has no value, and no symbol in it says why. */
  boolean isStuck;

  /** Whether a result does not fit the fixed form of its part. */
  boolean hasMisfit;

  private final BitSet read;
  private final int[] vector;
  private final Values values;
  private final boolean mayNumber;
  private final Map<Value, Part> partsOfSymbols = new HashMap<>();

  /**
   * Takes the slots to read, and a vector that has their values.
   *
   * @param mayNumber whether a new value gets a number, or is written as -1
   */
  Reading(BitSet read, int[] vector, Values values, boolean mayNumber) {
    this.read = read;
    this.vector = vector;
    this.values = values;
    this.mayNumber = mayNumber;
  }

  /** Returns the value of a part, or null if it is absent. */
  @Nullable Value valueOf(Part part) {
    int form = part.fixedForm;
    if (form == NO_FORM && !read.get(part.slot)) {
      Value symbol = values.symbol(part.variable, part.sort);
      partsOfSymbols.put(symbol, part);
      unread.set(part.slot);
      return symbol;
    }
    if (form == NO_FORM) {
      Object entry = part.entries.objects().get(vector[part.slot]);
      if (!(entry instanceof Integer known)) {
        return entry instanceof Value value ? value : null;
      }
      form = known;
    }
    List<Part> children = part.childrenOf(form);
    Value[] pieces = new Value[children.size()];
    for (int index = 0; index < pieces.length; index++) {
      Value piece = valueOf(children.get(index));
      if (piece == null) {
        return null;
      }
      pieces[index] = piece;
    }
    return part.join(form, pieces, values);
  }

  void startMove() {
    slots.clear();
    written.clear();
  }

  /** Notes what it takes to give a part a value. */
  void write(Part part, Value value) {
    if (value instanceof Symbol && partsOfSymbols.get(value) == part) {
      return;
    }
    int form = part.isSplit() ? part.formOf(value) : NO_FORM;
    if (form == NO_FORM && !isKnown(value)) {
      return;
    }
    if (part.fixedForm == NO_FORM) {
      Object entry = form == NO_FORM ? value : form;
      write(part.slot, mayNumber ? part.entries.add(entry) : part.entries.find(entry));
    } else if (form != part.fixedForm) {
      part.hasMisfit |= mayNumber;
      hasMisfit = true;
      return;
    }
    List<Part> used = part.childrenOf(form);
    Value[] pieces = used.isEmpty() ? Value.NO_PARTS : part.piecesOf(value);
    for (int index = 0; index < pieces.length; index++) {
      write(used.get(index), values.stored(pieces[index]));
    }
    for (Part child : part.fixedForm == NO_FORM ? present(part) : List.<Part>of()) {
      if (!used.contains(child)) {
        clear(child);
      }
    }
  }

  /** Returns the children that may hold something before the move. */
  private List<Part> present(Part part) {
    return read.get(part.slot)
            && part.entries.objects().get(vector[part.slot]) instanceof Integer form
        ? part.childrenOf(form)
        : part.children;
  }

  /** Notes what it takes to make a part absent. */
  void clear(Part part) {
    List<Part> all = new ArrayList<>();
    part.addWithSlots(all);
    for (Part cleared : all) {
      write(cleared.slot, ABSENT);
    }
  }

  private void write(int slot, int entry) {
    if (!read.get(slot) || vector[slot] != entry) {
      slots.add(slot);
      written.add(entry);
    }
  }

  /** Returns whether a result is a value. If not, it notes what that needs. */
  boolean isKnown(Value result) {
    if (!result.isGround) {
      need(result, new HashSet<>());
    }
    return result.isGround;
  }

  private void need(Value result, Set<Value> seen) {
    Value cause =
        result instanceof Unknown unknown && unknown.split != null
            ? unknown.split.symbol()
            : result;
    Part part = partsOfSymbols.get(cause);
    if (part != null) {
      needed.set(part.slot);
    }
    isStuck |= part == null && cause.parts.length == 0;
    for (Value piece : cause.parts) {
      if (!piece.isGround && seen.add(piece)) {
        need(piece, seen);
      }
    }
  }
}
