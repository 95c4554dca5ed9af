package org.paritykit.process.explore;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.value.Domain;
import org.paritykit.data.value.Maker;
import org.paritykit.data.value.Shape;
import org.paritykit.data.value.Value;
import org.paritykit.data.value.Values;
import org.paritykit.process.step.ControlLocation;

/**
 * Writes the terms of states as a few bytes each, and reads them back. Threads share it.
 *
 * <p>Each position in a term has a dictionary, and a value in it is written as its number. Once a
 * dictionary is full, any other value there is written as its head and then its parts. So the rows
 * of a board become numbers, while the millions of boards are never kept as objects. A full
 * dictionary never takes such a value later, and so equal terms always have equal bytes.
 */
final class TermPacking {
  /** States that share a long list or a large tree are smaller if it stays one object. */
  private static final int MOST_DEPTH = 32;

  private static final int MOST_WEIGHT = 1 << 12;
  private static final int MOST_POSITIONS = 1 << 13;

  /** The lowest bits of a code tell an entry of the dictionary (0) from these. */
  private static final int HEAD = 1;

  private static final int NUMBER = 3;

  private final int dictionarySize;
  private final AtomicInteger positionCount = new AtomicInteger();
  private final Position root;

  TermPacking(int dictionarySize) {
    this.dictionarySize = dictionarySize;
    this.root = new Position(0, false);
  }

  /** Writes a ground term, which need not be interned. */
  void write(Value term, Bytes bytes, Values values) {
    root.write(term, bytes, values);
  }

  /** Reads a term, which may not be interned. */
  Value read(Bytes bytes, Values values) {
    return root.read(bytes, null, values);
  }

  /**
   * Reads states one after another, and writes the targets of the latest. A step leaves most
   * parameters as they are, and their bytes are just copied.
   */
  final class Cursor {
    private final Bytes sources;
    private final Values values;
    private Value source = Value.FALSE;
    private int start;

    /** If the source was split: where the bytes of each part start, and those of the last end. */
    private final IntArrayList partStarts = new IntArrayList();

    Cursor(Bytes sources, Values values) {
      this.sources = sources;
      this.values = values;
    }

    Value next() {
      start = sources.position;
      partStarts.clear();
      source = root.read(sources, partStarts, values);
      return source;
    }

    void write(Value target, Bytes bytes) {
      if (target == source) {
        bytes.write(sources.array, start, sources.position);
        return;
      }
      if (target.head != source.head || partStarts.isEmpty()) {
        root.write(target, bytes, values);
        return;
      }
      Form form = root.writeHead(target, bytes, values);
      int[] starts = partStarts.elements();
      Value[] before = source.parts;
      Value[] after = target.parts;
      for (int part = 0; form != null && part < after.length; part++) {
        int first = part;
        while (part < after.length && after[part] == before[part]) {
          part++;
        }
        if (part > first) {
          bytes.write(sources.array, starts[first], starts[part]);
        }
        if (part < after.length) {
          form.parts[part].write(after[part], bytes, values);
        }
      }
    }
  }

  /** Returns whether a value can be made again from its head and parts without being interned. */
  private static boolean canBeSplit(Value value) {
    Object head = value.head;
    if (!value.isDefinite || value.parts.length == 0) {
      return false;
    }
    return head instanceof ControlLocation
        || (value.weight <= MOST_WEIGHT
            && (head == Shape.LIST
                || isFlat(head)
                || (head instanceof Mapping mapping
                    && mapping.isConstructor
                    && mapping.result.arity() == 0)));
  }

  /** Sets and functions have any number of parts, which are always interned. */
  private static boolean isFlat(Object head) {
    return head == Shape.SET || head == Shape.UPDATES || head instanceof Domain;
  }

  /** A head that occurs at a position, with the positions of its parts. */
  private final class Form {
    final Object head;
    final Maker maker;
    final int number;
    final boolean isFlat;

    /** If it is flat, there is one for all parts. */
    final Position[] parts;

    Form(Value example, int number, int depth) {
      this.head = example.head;
      this.maker = new Maker(head, example.parts.length);
      this.number = number;
      this.isFlat = isFlat(head);
      this.parts = new Position[isFlat ? 1 : example.parts.length];
      Arrays.setAll(parts, index -> new Position(depth + 1, isFlat));
    }
  }

  private final class Position {
    private final int depth;
    private final boolean keepsAllWhole;
    private final Dictionary dictionary = new Dictionary();
    private int room = dictionarySize;
    private volatile boolean isFull;

    @SuppressWarnings("VolatileArrayField") // Replaced whole.
    private volatile Form[] forms = {};

    Position(int depth, boolean isInFlat) {
      this.depth = depth;
      this.keepsAllWhole =
          isInFlat || depth == MOST_DEPTH || positionCount.incrementAndGet() > MOST_POSITIONS;
    }

    void write(Value value, Bytes bytes, Values values) {
      int small = value.small;
      if (small != Value.NOT_SMALL) {
        long unsigned = small < 0 ? -2L * small - 1 : 2L * small;
        bytes.write(unsigned << 2 | NUMBER);
        return;
      }
      Form form = writeHead(value, bytes, values);
      if (form != null) {
        Value[] parts = value.parts;
        if (form.isFlat) {
          bytes.write(parts.length);
        }
        for (int index = 0; index < parts.length; index++) {
          form.parts[form.isFlat ? 0 : index].write(parts[index], bytes, values);
        }
      }
    }

    /** Writes the number of a value and returns null, or else writes and returns its form. */
    @Nullable Form writeHead(Value value, Bytes bytes, Values values) {
      // If it was full before the search, the search cannot have missed a value that can be split.
      boolean wasFull = isFull;
      int number = dictionary.find(value);
      if (number < 0 && !(wasFull && canBeSplit(value))) {
        number = add(value, values);
      }
      if (number >= 0) {
        bytes.write((long) number << 1);
        return null;
      }
      Form known = formOf(value.head);
      Form form = known != null ? known : addForm(value);
      bytes.write((long) form.number << 2 | HEAD);
      return form;
    }

    /** Returns the number of a value, or -1 if it is to be split. */
    private synchronized int add(Value value, Values values) {
      int number = dictionary.find(value);
      boolean counts = number < 0 && !keepsAllWhole && canBeSplit(value);
      if (number >= 0 || (counts && room == 0)) {
        return number;
      }
      number = dictionary.add(values.intern(value));
      if (counts && --room == 0) {
        isFull = true;
      }
      return number;
    }

    private @Nullable Form formOf(Object head) {
      for (Form form : forms) {
        if (form.head == head) {
          return form;
        }
      }
      return null;
    }

    private synchronized Form addForm(Value value) {
      Form form = formOf(value.head);
      if (form == null) {
        form = new Form(value, forms.length, depth);
        Form[] more = Arrays.copyOf(forms, forms.length + 1);
        more[form.number] = form;
        forms = more;
      }
      return form;
    }

    /** Reads a value, and on request notes where the bytes of its parts start and end. */
    Value read(Bytes bytes, @Nullable IntArrayList partStarts, Values values) {
      long code = bytes.read();
      if ((code & 1) == 0) {
        return dictionary.get((int) (code >>> 1));
      }
      if ((code & 3) == NUMBER) {
        return values.uninternedNumber((int) ((code >>> 3) ^ -(code >>> 2 & 1)));
      }
      Form form = forms[(int) (code >>> 2)];
      Value[] parts = new Value[form.isFlat ? (int) bytes.read() : form.parts.length];
      for (int index = 0; index < parts.length; index++) {
        if (partStarts != null) {
          partStarts.add(bytes.position);
        }
        parts[index] = form.parts[form.isFlat ? 0 : index].read(bytes, null, values);
      }
      if (partStarts != null) {
        partStarts.add(bytes.position);
      }
      return form.maker.make(parts, values);
    }
  }
}
