package org.paritykit.model.io.bytes;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** An open output. What is written counts once it is committed; closing it before gives it up. */
public final class Sink implements Closeable {
  private static final int MAX_LINKS = 40;

  private @Nullable Closeable owned;
  private final OutputStream stream;

  private Sink(String name, OutputStream raw, @Nullable Closeable owned) throws IOException {
    this.owned = owned;
    // A compressor's header goes into this buffer, so the constructor cannot fail and leak a file.
    OutputStream buffered = new BufferedOutputStream(new Unclosed(raw));
    Compression compression = Compression.ofName(name);
    this.stream = compression == null ? buffered : Codecs.pack(compression, buffered);
  }

  /** Writes to a caller's stream, and leaves it open. */
  public static Sink of(String name, OutputStream stream) throws IOException {
    return new Sink(name, stream, null);
  }

  /** Replaces a regular file, or writes straight to a device or pipe. */
  public static Sink of(Path path) throws IOException {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new IOException("it is a directory");
    }
    Path target = followLinks(path);
    if (isOwnDescriptor(target, "1") || isOwnDescriptor(target, "2")) {
      // Opening it anew would give a second position in a file that the shell redirected to.
      FileDescriptor descriptor = target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err;
      return of(name, new FileOutputStream(descriptor));
    }
    if (isWrittenDirectly(target)) {
      OutputStream direct = Files.newOutputStream(target, StandardOpenOption.APPEND);
      return new Sink(name, direct, direct);
    }
    Replacement replacement = Replacement.of(target);
    return new Sink(name, replacement.stream(), replacement);
  }

  /** Follows links to their end, which need not exist, or to an open file descriptor. */
  public static Path followLinks(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Tells whether the end of a path's links is a device, a pipe or an open file descriptor. */
  public static boolean isWrittenDirectly(Path target) {
    return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
  }

  private static boolean isDescriptor(Path path) {
    Path parent = path.getParent();
    return parent != null
        && parent.endsWith("fd")
        && (path.startsWith("/dev/fd") || path.startsWith("/proc"));
  }

  /** Tells whether a path is another name for standard output. */
  public static boolean isStandardOutput(Path path) throws IOException {
    return isOwnDescriptor(followLinks(path), "1");
  }

  private static boolean isOwnDescriptor(Path path, String number) {
    String name = path.toString();
    return name.equals("/dev/fd/" + number) || name.equals("/proc/self/fd/" + number);
  }

  /** Returns the stream to write to. It is buffered, and closing it commits nothing. */
  public OutputStream stream() {
    return new Unclosed(stream);
  }

  /** Ends the output. A file takes its place now, or else with the others of a transaction. */
  public void commit(@Nullable Transaction transaction) throws IOException {
    stream.close();
    if (owned instanceof Replacement replacement) {
      replacement.finish();
      if (transaction == null) {
        replacement.commit();
      } else {
        owned = null;
        transaction.add(replacement);
      }
    }
  }

  /** Leaves an uncommitted archive without its end, so that no reader takes it for whole. */
  @Override
  public void close() throws IOException {
    if (owned != null) {
      owned.close();
    }
  }

  /** Does not close the stream under it, and throws the failures that a print stream swallows. */
  private static final class Unclosed extends OutputStream {
    private final OutputStream target;

    Unclosed(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int oneByte) throws IOException {
      target.write(oneByte);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      target.write(bytes, start, length);
      checkPrintStream();
    }

    @Override
    public void flush() throws IOException {
      target.flush();
      checkPrintStream();
    }

    private void checkPrintStream() throws IOException {
      if (target instanceof PrintStream printer && printer.checkError()) {
        throw new IOException("the stream reports an error");
      }
    }
  }
}
