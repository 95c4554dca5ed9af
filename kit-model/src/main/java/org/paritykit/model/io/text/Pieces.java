package org.paritykit.model.io.text;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import org.paritykit.model.parallel.Crew;

/** Makes the text of many numbered items on all threads, while the caller's writes it in order. */
public abstract class Pieces implements Crew.Hand {
  private static final int PIECE_BYTES = 1 << 18;

  /** Writes some items. Several threads call this at once, and it must not fail. */
  protected abstract void write(int from, int to, TextWriter out);

  /** Writes all items, of which none has more than so many bytes. */
  public final void writeAll(int count, long mostBytes, TextWriter out) {
    int perPiece = (int) (PIECE_BYTES / mostBytes);
    if (perPiece == 0 || count <= perPiece) {
      write(0, count, out);
      return;
    }
    Deque<Piece> spare = new ArrayDeque<>();
    try (Crew<Pieces, Piece> crew = new Crew<>(Collections.nCopies(out.threads(), this))) {
      for (int next = 0; next < count || !crew.isIdle(); ) {
        if (next < count && crew.hasRoom()) {
          Piece piece = spare.isEmpty() ? new Piece() : spare.pop();
          piece.from = next;
          piece.size = Math.min(perPiece, count - next);
          next += piece.size;
          crew.add(piece);
        } else {
          spare.push(crew.take());
          out.takeOver(spare.element().text);
        }
      }
    }
  }

  @Override
  public final void startHelping() {}

  private static final class Piece extends Crew.Work<Pieces> {
    final TextWriter text = TextWriter.inMemory(PIECE_BYTES);
    int from;

    @Override
    public void fill(Pieces items) {
      items.write(from, from + size, text);
    }
  }
}
