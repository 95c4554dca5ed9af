package org.paritykit.model.io.detect;

import org.paritykit.model.io.bytes.Compression;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** Refuses what is not text, with the command that makes text of it where there is one. */
final class BinaryFormats {
  /** A stray control byte further on is left to the reader, which can say on which line. */
  private static final int HEAD = 32;

  private static final int TAR_SIGNATURE_OFFSET = 257;

  private BinaryFormats() {}

  /** Takes the start of the content with one character to each byte. */
  static void refuse(String name, String head) {
    if (head.startsWith("PK\3\4")) {
      throw refusal(name, "a zip archive", "Unpack it first: unzip " + name);
    }
    if (head.startsWith("(\265/\375")) {
      throw refusal(name, "a zstd archive", "Unpack it first: zstd -d " + name);
    }
    if (head.startsWith("ustar", TAR_SIGNATURE_OFFSET) && head.indexOf('\0') >= 0) {
      throw refusal(name, "a tar archive", "Unpack it first: tar -xf " + name);
    }
    boolean expected = head.indexOf('\0') >= 0 && Compression.extensionUnder(name).equals("bcg");
    for (int index = 0; index < head.length() && (index < HEAD || expected); index++) {
      if (head.charAt(index) < '\t') {
        throw binary(name, head);
      }
    }
  }

  private static InputException binary(String name, String head) {
    String extension = Compression.extensionUnder(name);
    String advice = "Turn it into text with: ";
    return switch (extension) {
      case "lts" ->
          refusal(name, "mCRL2's binary .lts", advice + "ltsconvert " + name + " model.aut");
      case "lps" -> refusal(name, "mCRL2's binary .lps", advice + "lps2lts " + name + " model.aut");
      case "pbes", "bes" ->
          refusal(name, "mCRL2's binary ." + extension, advice + "pbespp " + name + " system.txt");
      case "bcg" -> refusal(name, "CADP's binary .bcg", advice + "bcg_io " + name + " model.aut");
      default ->
          head.startsWith("\0\213\257")
              ? refusal(
                  name,
                  "a binary file of mCRL2",
                  advice + "ltsconvert (for .lts), lps2lts (.lps) or pbespp (.pbes, .bes)")
              : refusal(name, "a binary file", "Give text, plain or under gzip, bzip2 or xz.");
    };
  }

  private static InputException refusal(String name, String format, String advice) {
    return new InputException(Location.of(name), "this is " + format + ", not text", advice);
  }
}
