package org.paritykit.bes.read;

import static org.paritykit.bes.rows.Symbols.NONE;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paritykit.bes.read.PlainChunk.Part;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.Identifier;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.rows.Variables;
import org.paritykit.model.io.text.Chunks;
import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;

/**
 * Reads mCRL2's text as tools write it, in chunks on all threads: variables are {@code X0}, {@code
 * X1} and so on, and there are no brackets, negations or comments. At anything else, a fault
 * included, it gives up and leaves the text to {@link Mcrl2Reader}, which alone reports errors.
 */
final class PlainReader implements Chunks.Parser {
  private static final int MAX_CHUNK = 16 << 20;

  private final Settings settings;
  private final PlainChunk[] parsers;
  private final Part[] parts;
  private volatile boolean givenUp;

  private PlainReader(Chunks chunks, Settings settings) {
    this.settings = settings;
    parsers = new PlainChunk[chunks.threads()];
    parts = new Part[chunks.count()];
  }

  /** Starts after the word {@code pbes}. Returns null if it gives up. */
  static @Nullable NamedSystem<String> read(Text text, long from) {
    Chunks chunks = Chunks.of(text, from, new PastSemicolon());
    if (hasHugeChunk(chunks) || text.settings().limit(Limit.LABEL_LENGTH) <= Word.MAX_DIGITS) {
      return null;
    }
    PlainReader reader = new PlainReader(chunks, text.settings());
    chunks.parse(reader);
    return reader.givenUp ? null : reader.join();
  }

  private static boolean hasHugeChunk(Chunks chunks) {
    for (int chunk = 0; chunk < chunks.count(); chunk++) {
      if (chunks.start(chunk + 1) - chunks.start(chunk) >= MAX_CHUNK) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void parse(Cursor cursor, int chunk, int thread) {
    if (givenUp) {
      return;
    }
    if (parsers[thread] == null) {
      parsers[thread] = new PlainChunk();
    }
    cursor.loadAll();
    Part part = parsers[thread].parse(cursor.bytes, cursor.position, cursor.limit);
    if (part == null) {
      givenUp = true;
    } else {
      parts[chunk] = part;
    }
  }

  private @Nullable NamedSystem<String> join() {
    long count = 0;
    long operandCount = 0;
    int initial = NONE;
    for (Part part : parts) {
      if (initial != NONE && (part.initial() != NONE || part.variables().length > 0)) {
        return null;
      }
      initial = Math.max(initial, part.initial());
      count += part.variables().length;
      operandCount += part.operands().length;
    }
    // The other reader counts a constant as an operand.
    if (initial == NONE
        || count > settings.limit(Limit.NODES)
        || count + operandCount > settings.limit(Limit.EDGES)) {
      return null;
    }
    return join((int) count, (int) operandCount, initial);
  }

  private @Nullable NamedSystem<String> join(int count, int operandCount, int initial) {
    int[] variables = new int[count];
    Equations rows =
        new Equations(
            count,
            count,
            new int[count + 1],
            new int[operandCount],
            new byte[count],
            new byte[count]);
    int next = 0;
    for (Part part : parts) {
      copy(part, next, variables, rows);
      next += part.variables().length;
    }
    int[] equationOf = invert(variables);
    if (equationOf == null || initial >= equationOf.length || equationOf[initial] == NONE) {
      return null;
    }
    next = 0;
    for (Part part : parts) {
      settings.checkpoint("linking", next, operandCount);
      if (!resolve(part.operands(), equationOf, rows.operands, next)) {
        return null;
      }
      next += part.operands().length;
    }
    return new NamedSystem<>(
        rows,
        new Variables<>(new Numbers(equationOf.length), variables, equationOf),
        equationOf[initial]);
  }

  private static void copy(Part part, int first, int[] variables, Equations rows) {
    int[] ends = part.ends();
    System.arraycopy(part.variables(), 0, variables, first, ends.length);
    System.arraycopy(part.signs(), 0, rows.signs, first, ends.length);
    System.arraycopy(part.operators(), 0, rows.operators, first, ends.length);
    int[] offsets = rows.offsets;
    for (int index = 0, start = offsets[first]; index < ends.length; index++) {
      offsets[first + index + 1] = start + ends[index];
    }
  }

  /** Returns null if the numbers repeat, or are too sparse for an array. */
  private static int @Nullable [] invert(int[] variables) {
    int highest = 0;
    for (int variable : variables) {
      highest = Math.max(highest, variable);
    }
    if (!SymbolTable.isSmall(highest, variables.length)) {
      return null;
    }
    int[] equationOf = new int[highest + 1];
    Arrays.fill(equationOf, NONE);
    for (int equation = 0; equation < variables.length; equation++) {
      if (equationOf[variables[equation]] != NONE) {
        return null;
      }
      equationOf[variables[equation]] = equation;
    }
    return equationOf;
  }

  /** Tells whether all variables have equations. */
  private static boolean resolve(int[] variables, int[] equationOf, int[] operands, int start) {
    for (int index = 0; index < variables.length; index++) {
      if (variables[index] >= equationOf.length || equationOf[variables[index]] == NONE) {
        return false;
      }
      operands[start + index] = equationOf[variables[index]];
    }
    return true;
  }

  private static final class PastSemicolon implements Consumer<Cursor> {
    @Override
    public void accept(Cursor cursor) {
      while (cursor.peek() != Cursor.END && !cursor.accept(';')) {
        cursor.skip();
      }
    }
  }

  private record Numbers(int bound) implements Symbols<String> {
    @Override
    public String get(int number) {
      return Word.text(number);
    }

    @Override
    public int find(Object variable) {
      long key =
          variable instanceof String name && Identifier.matches(name)
              ? Word.keyOf(name)
              : Word.NO_KEY;
      return key >= 0 && key < bound ? (int) key : NONE;
    }
  }
}
