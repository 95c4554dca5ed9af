package org.paritykit.model.format.pgsolver;

import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.text.Characters;

/**
 * The names of statements, kept as the file's bytes: one array for each chunk of the file, in which
 * every name ends with a quote.
 */
final class StatementNames {
  private final byte[][] pools;

  /** The chunk in the high half; in the low half, one more than where the name starts. */
  private final RareLongs places;

  StatementNames(int statements, int chunks) {
    pools = new byte[chunks][];
    places = new RareLongs(statements);
  }

  byte[] newPool(int chunk, int bytes) {
    pools[chunk] = new byte[bytes];
    return pools[chunk];
  }

  void set(int statement, int chunk, int start) {
    places.set(statement, (long) chunk << Integer.SIZE | (start + 1));
  }

  @Nullable String get(int statement) {
    long place = places.get(statement);
    if (place == 0) {
      return null;
    }
    byte[] pool = pools[(int) (place >>> Integer.SIZE)];
    int start = (int) place - 1;
    int end = start;
    while (pool[end] != '"') {
      end++;
    }
    return Characters.decode(pool, start, end);
  }
}
