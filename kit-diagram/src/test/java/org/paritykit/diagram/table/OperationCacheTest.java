package org.paritykit.diagram.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperationCacheTest {
  private static final int COUNT = 5_000;

  private static OperationCache filled(int mostEntries) {
    OperationCache cache = new OperationCache(mostEntries);
    IntStream.range(0, COUNT).forEach(n -> cache.put(1 + n % 2, n / 2 % 7, n / 14 % 5, n / 70, n));
    return cache;
  }

  /** Returns the results that are still there, each of which must be right. */
  private static int[] found(OperationCache cache) {
    return IntStream.range(0, COUNT)
        .filter(
            n -> {
              int result = cache.get(1 + n % 2, n / 2 % 7, n / 14 % 5, n / 70);
              assertThat(result).isIn(n, OperationCache.MISSING);
              return result == n;
            })
        .toArray();
  }

  @Test
  void growsUpToItsBoundAndIsNeverWrong() {
    assertThat(found(filled(100))).hasSizeBetween(32, 100);
    assertThat(found(filled(1 << 20))).hasSizeGreaterThan(COUNT / 2);
  }

  @Test
  void forgetsWhatASweepRejectsAndAllWhenCleared() {
    OperationCache cache = filled(1 << 20);
    int[] before = found(cache);
    cache.sweep((operation, a, b, c, result) -> result % 3 == 0);
    assertThat(found(cache))
        .containsExactly(IntStream.of(before).filter(n -> n % 3 == 0).toArray());
    cache.clear();
    assertThat(found(cache)).isEmpty();
  }
}
