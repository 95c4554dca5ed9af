package org.paritykit.model.io.detect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.paritykit.model.io.bytes.Compression;
import org.paritykit.model.io.bytes.InputBytes;
import org.paritykit.model.io.bytes.Source;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** The first lines of an input, which tell its format. One character stands for each byte. */
public final class Head {
  private static final int LENGTH = 16 << 10;

  /** Comments and declarations of data are passed up to this many bytes. */
  private static final int LONGEST = 16 << 20;

  private final String name;
  private String text = "";
  private int position;

  private Head(String name) {
    this.name = name;
  }

  /**
   * Reads the start of an input, which can still be read afterwards.
   *
   * @throws InputException if it cannot be read or is not text
   */
  public static Head of(Source source) {
    Head head = new Head(source.name());
    try (InputBytes content = source.open()) {
      for (int length = LENGTH; ; length *= 4) {
        byte[] bytes = new byte[length];
        head.text = new String(bytes, 0, content.read(0, bytes, 0, length), ISO_8859_1);
        head.rewind();
        if (head.text.length() < length
            || length == LONGEST
            || (head.position < length - LENGTH / 2 && !Sniffer.isInDeclarations(head))) {
          break;
        }
      }
    }
    BinaryFormats.refuse(head.name, head.text);
    return head;
  }

  /** Returns the format that the content shows for sure: a built-in one or one of some others. */
  public Format format(List<Format> others) {
    for (Format format : others) {
      rewind();
      if (!Format.BUILT_IN.contains(format) && format.recognises(this)) {
        return format;
      }
    }
    rewind();
    return Sniffer.sure(this);
  }

  /** Returns the format that the content shows, or else the extension. */
  public Format formatOrExtension(List<Format> others) {
    Format format = format(others);
    if (format == Format.UNKNOWN) {
      format = byExtension(Format.BUILT_IN);
    }
    return format == Format.UNKNOWN ? byExtension(others) : format;
  }

  /**
   * Returns which of a reader's formats to read this as. The first is the default, so that a broken
   * input gets that reader's error.
   *
   * @throws InputException if the content is plainly of another kind
   */
  public Format among(List<Format> expected) {
    Format found = format(expected);
    if (found == Format.UNKNOWN) {
      rewind();
      found = expected.size() > 1 ? Sniffer.likely(this) : found;
    } else if (!found.isOfKindOf(expected)) {
      throw otherKind(found, expected.get(0));
    }
    return expected.contains(found) ? found : expected.get(0);
  }

  /** Returns the extension of a name, apart from that of a compression. */
  public static String extensionOf(String name) {
    return Compression.extensionUnder(name);
  }

  public String extension() {
    return extensionOf(name);
  }

  /** People keep anything in a {@code .txt} file, so that extension tells nothing. */
  Format byExtension(List<Format> formats) {
    String extension = Compression.extensionUnder(name);
    return extension.equals("txt") ? Format.UNKNOWN : Format.withExtension(extension, formats);
  }

  private InputException otherKind(Format found, Format expected) {
    return new InputException(
        Location.of(name),
        "this is " + found.holds() + ", but " + expected.holds() + " was expected",
        found == Format.SPECIFICATION && expected == Format.AUT
            ? "Read it with ProcessSpecification, or convert it to a state space first."
            : "Check the command and the order of its arguments: they may be swapped.");
  }

  /** Tells whether the whole input is white space. */
  public boolean isBlank() {
    return text.length() < LONGEST && text.isBlank();
  }

  public String text() {
    return text;
  }

  /** Returns the text from the end of the last token on, or at first from the first token on. */
  String rest() {
    return text.substring(position);
  }

  /** Goes back to the first token. */
  void rewind() {
    position = 0;
    skipBlanksAndComments();
  }

  /** Returns the next token without passing it. */
  public String peek() {
    int before = position;
    String token = token();
    position = before;
    return token;
  }

  /** Returns the next word, number or other character; at the end, the empty string. */
  public String token() {
    skipBlanksAndComments();
    int start = position;
    while (position < text.length() && isWordPart(text.charAt(position))) {
      position++;
    }
    if (position == start && position < text.length()) {
      position++;
    }
    return text.substring(start, position);
  }

  private void skipBlanksAndComments() {
    while (position < text.length()) {
      char next = text.charAt(position);
      if (next == '%' || text.startsWith("//", position)) {
        while (position < text.length() && "\r\n".indexOf(text.charAt(position)) < 0) {
          position++;
        }
      } else if (text.startsWith("(*", position)) {
        int end = text.indexOf("*)", position + 2);
        position = end < 0 ? text.length() : end + 2;
      } else if (next == ' ' || (next >= '\t' && next <= '\r')) {
        position++;
      } else {
        return;
      }
    }
  }

  private static boolean isWordPart(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || c == '_' || c == '\'');
  }

  static boolean isNumber(String token) {
    return !token.isEmpty() && token.charAt(0) >= '0' && token.charAt(0) <= '9';
  }

  static boolean isWord(String token) {
    return !token.isEmpty() && isWordPart(token.charAt(0)) && !isNumber(token);
  }
}
