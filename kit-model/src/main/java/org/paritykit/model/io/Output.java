package org.paritykit.model.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.Internal;
import org.paritykit.model.io.bytes.Compression;
import org.paritykit.model.io.bytes.Sink;
import org.paritykit.model.io.bytes.Transaction;

/**
 * Where to write: a file or a stream. A name that ends in {@code .gz}, {@code .bz2} or {@code .xz}
 * gets that compression.
 *
 * <p>A file appears whole or not at all: after a failure, an interrupt or an exit, what was there
 * before is still there. A file that is replaced keeps its permissions, and symbolic links to it
 * stay. Devices and named pipes are written directly.
 */
public final class Output {
  private final String name;
  private final @Nullable Path path;
  private final @Nullable OutputStream stream;
  private final @Nullable Transaction transaction;

  private Output(
      String name,
      @Nullable Path path,
      @Nullable OutputStream stream,
      @Nullable Transaction transaction) {
    this.name = name;
    this.path = path;
    this.stream = stream;
    this.transaction = transaction;
  }

  /**
   * {@return the output to a file} Nothing is touched until it is written.
   *
   * @param path where it goes
   */
  public static Output to(Path path) {
    return new Output(path.toString(), path, null, null);
  }

  /**
   * Returns the output to a file that appears only when a transaction is committed.
   *
   * @hidden
   */
  @Internal
  public static Output to(Path path, Transaction transaction) {
    return new Output(path.toString(), path, null, transaction);
  }

  /**
   * {@return the output to a stream, which is flushed and left open}
   *
   * @param name what messages call it; its extension counts as a file's does
   * @param stream where the bytes go
   */
  public static Output to(String name, OutputStream stream) {
    return new Output(requireNonNull(name), null, requireNonNull(stream), null);
  }

  /** {@return what messages call this output} */
  public String name() {
    return name;
  }

  /** {@return the extension that names the format: {@code aut} for {@code M.AUT.gz}, or empty} */
  public String extension() {
    return Compression.extensionUnder(name);
  }

  /**
   * {@return whether writing here would replace an input's file, under whatever name or link}
   *
   * @param input any input
   */
  public boolean overwrites(Input input) {
    Path other = input.source().path();
    try {
      return path != null
          && other != null
          && Files.isRegularFile(path)
          && Files.isSameFile(path, other);
    } catch (IOException inputIsNotThere) {
      return false;
    }
  }

  /**
   * Writes the whole output. The kit's writers call this; so may any other.
   *
   * @param content gives the bytes; if it throws, a file stays as it was
   * @throws OutputException if the output cannot be written
   * @throws CancellationException if the thread is interrupted
   */
  public void write(Content content) {
    try (Sink sink = path != null ? Sink.of(path) : Sink.of(name, requireNonNull(stream))) {
      content.writeTo(sink.stream());
      stopIfInterrupted();
      sink.commit(transaction);
    } catch (IOException e) {
      stopIfInterrupted();
      throw new OutputException(name, e);
    } catch (UncheckedIOException e) {
      stopIfInterrupted();
      throw e instanceof OutputException
          ? e
          : new OutputException(name, requireNonNull(e.getCause()));
    }
  }

  private static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted while writing");
    }
  }

  @Override
  public String toString() {
    return name;
  }

  /** What goes into an output. */
  @FunctionalInterface
  public interface Content {
    /**
     * Writes all bytes.
     *
     * @param stream buffered; it need not be closed
     * @throws IOException if the stream fails
     */
    void writeTo(OutputStream stream) throws IOException;
  }
}
