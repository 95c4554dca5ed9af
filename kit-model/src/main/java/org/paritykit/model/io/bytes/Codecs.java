package org.paritykit.model.io.bytes;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The only class that names the compression libraries, so that plain files never load them. */
final class Codecs {
  private static final int BUFFER = 64 << 10;

  /** Higher presets are many times slower on these formats, for little gain. */
  private static final int XZ_PRESET = 2;

  private Codecs() {}

  /** Unpacks all members of an archive, and fails on whatever else follows them. */
  static InputStream unpack(Compression compression, InputStream packed) throws IOException {
    InputStream buffered = new BufferedInputStream(packed, BUFFER);
    return switch (compression) {
      // The JDK's reader would pass over a damaged second member in silence.
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(buffered)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
      case XZ -> new XZInputStream(buffered, xzMemoryInKibibytes());
    };
  }

  /** An archive's header names its dictionary's size. That of {@code xz -9} is 64 MiB. */
  private static int xzMemoryInKibibytes() {
    return (int) (Math.min(Runtime.getRuntime().maxMemory() / 2, 200 << 20) >> 10);
  }

  static OutputStream pack(Compression compression, OutputStream packed) throws IOException {
    return switch (compression) {
      case GZIP -> new GZIPOutputStream(packed, BUFFER);
      case BZIP2 -> new BZip2CompressorOutputStream(packed);
      case XZ -> new XZOutputStream(packed, new LZMA2Options(XZ_PRESET));
    };
  }
}
