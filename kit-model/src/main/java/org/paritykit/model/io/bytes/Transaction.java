package org.paritykit.model.io.bytes;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;

/** Files that take their places all together, or not at all. Threads can share one. */
public final class Transaction {
  private final List<Replacement> waiting = new ArrayList<>();
  private boolean ended;

  /** Takes over a whole file. One that comes too late, from work that was given up, is removed. */
  synchronized void add(Replacement replacement) {
    waiting.add(replacement);
    if (ended) {
      discard();
    }
  }

  /**
   * Puts every file in its place. If one cannot go there, those before it are taken back.
   *
   * @throws FileSystemException which names that file
   */
  public synchronized void commit() throws FileSystemException {
    int placed = 0;
    try {
      for (; placed < waiting.size(); placed++) {
        if (placed < waiting.size() - 1) {
          waiting.get(placed).keepOld();
        }
        waiting.get(placed).commit();
      }
    } catch (IOException e) {
      FileSystemException failure =
          new FileSystemException(waiting.get(placed).toString(), null, IoFailures.reason(e));
      while (--placed >= 0) {
        try {
          waiting.get(placed).undo();
        } catch (IOException another) {
          failure.addSuppressed(another);
        }
      }
      throw failure;
    } finally {
      discard();
    }
  }

  /** Removes the files that have not taken their places. */
  public synchronized void discard() {
    ended = true;
    for (Replacement replacement : waiting) {
      try {
        replacement.close();
      } catch (IOException onlyATemporaryFileStays) {
        // Every target is as it should be.
      }
    }
    waiting.clear();
  }
}
