package org.paritykit.model.format.pgsolver;

import org.paritykit.model.io.text.Cursor;
import org.paritykit.model.io.text.Text;

/** The optional {@code parity} and {@code start} statements of a game. */
final class Header {
  private final Text text;
  private final long sizeOffset;

  /** The highest id or the number of nodes, depending on who wrote the file; -1 if absent. */
  private final long size;

  /** The initial node's id, or -1. */
  final long start;

  final long startOffset;

  /** The offset of the first node. */
  final long end;

  Header(Text text) {
    this.text = text;
    NumberScanner tokens = new NumberScanner(text, text.cursor(0));
    sizeOffset = tokens.nextOffset();
    size = tokens.directive("parity", "the highest id");
    startOffset = tokens.nextOffset();
    start = tokens.directive("start", "the initial node's id");
    end = tokens.nextOffset();
    if (tokens.next() == Cursor.END) {
      String message = end == sizeOffset ? "the input is empty" : "the game has no nodes";
      throw text.error(end, message, StatementParser.SHAPE);
    }
    if (!Cursor.isDigit(tokens.next())) {
      String expected = end == sizeOffset ? "'parity' or a node's id" : "a node's id";
      throw tokens.cursor.unexpected(expected, StatementParser.SHAPE);
    }
  }

  void warnOfMissingNodes(int count, long highestId) {
    if (count < size && highestId != size) {
      String found = count + (count == 1 ? " node" : " nodes");
      text.warn(
          sizeOffset,
          "the header says " + size + ", but the file has " + found + ", up to id " + highestId,
          "The file may be cut short. If it is not, write 'parity " + highestId + ";'.");
    }
  }
}
