package org.paritykit.bes.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.paritykit.bes.rows.Identifier;
import org.paritykit.bes.rows.Symbols;

/**
 * Numbers the identifiers of a text without making strings of them. A {@link Word} that has no key
 * of its own is kept in a pool, under a negative key made from its hash.
 */
final class IdentifierTable implements Symbols<String> {
  private final SymbolTable table = new SymbolTable();
  private byte[] pool = {};

  /** Where each symbol starts in the pool, and where the last one ends. */
  private final IntArrayList starts = IntArrayList.of(0);

  /** Returns the symbol of a word, or {@link #NONE}. */
  int symbolOf(Word word) {
    return table.find(word.key != Word.NO_KEY ? word.key : keyInPool(word));
  }

  @Override
  public int find(Object variable) {
    return variable instanceof String name && Identifier.matches(name)
        ? symbolOf(Word.of(name))
        : NONE;
  }

  /** Gives a new word the next symbol. */
  int add(Word word) {
    int start = starts.topInt();
    if (word.key != Word.NO_KEY) {
      starts.add(start);
      return table.add(word.key);
    }
    if (start + word.length < 0) {
      throw new OutOfMemoryError("the names of the variables take more than 2 GiB");
    }
    pool = ByteArrays.grow(pool, start + word.length);
    System.arraycopy(word.bytes, word.from, pool, start, word.length);
    starts.add(start + word.length);
    return table.add(keyInPool(word));
  }

  /** Returns the first key from the word's hash on that is free or is the word's own. */
  private long keyInPool(Word word) {
    int end = word.from + word.length;
    long hash = 0;
    for (int index = word.from; index < end; index++) {
      hash = HashCommon.mix(hash + word.bytes[index]);
    }
    for (long key = hash | Long.MIN_VALUE; ; key = (key + 1) | Long.MIN_VALUE) {
      int symbol = table.find(key);
      if (symbol == NONE
          || Arrays.equals(
              pool, starts.getInt(symbol), starts.getInt(symbol + 1), word.bytes, word.from, end)) {
        return key;
      }
    }
  }

  @Override
  public String get(int symbol) {
    long key = table.keyOf(symbol);
    int start = starts.getInt(symbol);
    return key >= 0
        ? Word.text(key)
        : new String(pool, start, starts.getInt(symbol + 1) - start, ISO_8859_1);
  }
}
