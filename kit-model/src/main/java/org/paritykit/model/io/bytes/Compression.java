package org.paritykit.model.io.bytes;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of compression, and how to tell them. Their libraries load with {@link Codecs}. */
public enum Compression {
  GZIP(".gz"),
  BZIP2(".bz2"),
  XZ(".xz");

  private final String suffix;

  Compression(String suffix) {
    this.suffix = suffix;
  }

  static @Nullable Compression ofContent(byte[] head) {
    if (EncodingMarks.startsWith(head, 0, "\037\213")) {
      return GZIP;
    }
    // "BZh" is a name too, so a block or the end of the archive has to follow.
    if (EncodingMarks.startsWith(head, 0, "BZh")
        && (EncodingMarks.startsWith(head, 4, "1AY&SY")
            || EncodingMarks.startsWith(head, 4, "\027rE8P"))) {
      return BZIP2;
    }
    return EncodingMarks.startsWith(head, 0, "\3757zXZ\0") ? XZ : null;
  }

  static @Nullable Compression ofName(String name) {
    for (Compression compression : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
        return compression;
      }
    }
    return null;
  }

  /** Returns a file name's extension in lower case, not counting that of its compression. */
  public static String extensionUnder(String name) {
    Compression compression = ofName(name);
    int end = name.length() - (compression == null ? 0 : compression.suffix.length());
    int dot = name.lastIndexOf('.', end - 1);
    boolean inLastPart = dot > Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return inLastPart ? name.substring(dot + 1, end).toLowerCase(Locale.ROOT) : "";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
