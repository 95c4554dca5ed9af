package org.paritykit.model.io.bytes;

import org.jspecify.annotations.Nullable;

/** What the first and last bytes of a text say about how it was saved. */
final class EncodingMarks {
  /** The bytes that are looked at, at either end. */
  static final int SAMPLE = 512;

  private static final byte CONTROL_Z = 0x1a;

  private EncodingMarks() {}

  /** Returns the name of the UTF-16 or UTF-32 form that the text is in, if any. */
  static @Nullable String wideCharset(byte[] head) {
    if (startsWith(head, 0, "\377\376\0\0")) {
      return "UTF-32LE";
    }
    if (startsWith(head, 0, "\0\0\376\377")) {
      return "UTF-32BE";
    }
    if (startsWith(head, 0, "\377\376") || looksLikeUtf16(head, 0)) {
      return "UTF-16LE";
    }
    return startsWith(head, 0, "\376\377") || looksLikeUtf16(head, 1) ? "UTF-16BE" : null;
  }

  /**
   * Goes by the zero bytes: every format starts in ASCII, is partly ASCII later, and has no NUL.
   */
  private static boolean looksLikeUtf16(byte[] head, int low) {
    int units = head.length / 2;
    for (int unit = 0; unit < units; unit++) {
      int lowByte = head[2 * unit + low];
      boolean narrow = head[2 * unit + 1 - low] == 0;
      boolean control = lowByte >= 0 && lowByte < '\t';
      if (narrow ? control : unit == 0) {
        return false;
      }
    }
    return units > 0 && head[low] > 0;
  }

  /** Returns the length of the UTF-8 byte-order marks that open a text. Some tools add a second. */
  static int leading(byte[] head) {
    int length = 0;
    while (startsWith(head, length, "\357\273\277")) {
      length += 3;
    }
    return length;
  }

  /** Returns the length of the DOS end-of-file marks that close a text, with line ends after. */
  static int trailing(byte[] tail) {
    int length = 0;
    for (int index = tail.length - 1; index >= 0; index--) {
      if (tail[index] == CONTROL_Z) {
        length = tail.length - index;
      } else if (tail[index] != '\n' && tail[index] != '\r') {
        break;
      }
    }
    return length;
  }

  /** Returns whether bytes match a signature of one byte to each character. */
  static boolean startsWith(byte[] bytes, int offset, String signature) {
    for (int index = 0; index < signature.length(); index++) {
      int at = offset + index;
      if (at >= bytes.length || bytes[at] != (byte) signature.charAt(index)) {
        return false;
      }
    }
    return true;
  }
}
