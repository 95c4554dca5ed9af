package org.paritykit.algorithms.edit;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.paritykit.justify.engine.Rows;

/** Compressed rows that can be edited: an edited row is kept aside, and the arrays stay as is. */
final class EditableRows implements Rows {
  private final int[] offsets;
  private final int[] entries;
  private final BitSet isEdited = new BitSet();
  private final Int2ObjectOpenHashMap<IntArrayList> edited = new Int2ObjectOpenHashMap<>();

  EditableRows(int[] offsets, int[] entries) {
    this.offsets = offsets;
    this.entries = entries;
  }

  @Override
  public int size(int row) {
    return isEdited.get(row) ? edited.get(row).size() : offsets[row + 1] - offsets[row];
  }

  @Override
  public int get(int row, int index) {
    return isEdited.get(row) ? edited.get(row).getInt(index) : entries[offsets[row] + index];
  }

  boolean contains(int row, int entry) {
    for (int index = 0, size = size(row); index < size; index++) {
      if (get(row, index) == entry) {
        return true;
      }
    }
    return false;
  }

  void add(int row, int entry) {
    editable(row).add(entry);
  }

  /** Removes an entry as often as it stands in a row. */
  void remove(int row, int entry) {
    editable(row).removeIf((int other) -> other == entry);
  }

  private IntArrayList editable(int row) {
    if (!isEdited.get(row)) {
      edited.put(row, new IntArrayList(entries, offsets[row], size(row)));
      isEdited.set(row);
    }
    return edited.get(row);
  }
}
