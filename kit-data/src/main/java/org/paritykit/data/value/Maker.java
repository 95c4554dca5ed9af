package org.paritykit.data.value;

/** Makes {@link Uninterned} values of one head, with all that it can worked out beforehand. */
public final class Maker {
  private final Object head;
  private final int startOfHash;
  private final int tag;
  private final boolean hasExactHead;

  /** Sets and functions are searched by the identity of their parts, so those are interned. */
  private final boolean isFlat;

  /** Takes a head that is no number, and how many parts it has if that is fixed. */
  public Maker(Object head, int arity) {
    this.head = head;
    this.startOfHash = ValueTable.start(head);
    this.tag = Value.tagOf(head, Value.NOT_SMALL);
    this.hasExactHead = Value.hasExactHead(head, arity);
    this.isFlat = head instanceof Shape || head instanceof Domain;
  }

  /** Returns a value as {@link Values#make} does, but uninterned if it can be. */
  public Value make(Value[] parts, Values values) {
    if (isFlat) {
      if (head == Shape.LIST) {
        return values.uninternedList(parts[0], parts[1]);
      }
      values.internAll(parts);
    }
    int hash = startOfHash;
    boolean isExact = hasExactHead;
    boolean isDefinite = true;
    long weight = 1;
    int depth = 0;
    long size = 1;
    for (Value part : parts) {
      if (part instanceof Uninterned inner) {
        depth = inner.depth > depth ? inner.depth : depth;
        size += inner.size;
      }
      hash = ValueTable.next(hash, part.hash);
      isExact &= part.isExact;
      isDefinite &= part.isDefinite;
      weight += part.weight;
    }
    if (parts.length == 0
        || !isDefinite
        || depth == Uninterned.MOST_DEPTH
        || size > Uninterned.MOST_SIZE) {
      return values.make(head, parts);
    }
    int capped = weight < Value.MOST_WEIGHT ? (int) weight : Value.MOST_WEIGHT;
    return new Uninterned(head, parts, hash, tag, -1, isExact, capped, depth + 1, (int) size);
  }
}
