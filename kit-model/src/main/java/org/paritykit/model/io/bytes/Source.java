package org.paritykit.model.io.bytes;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/** A file or stream that can be opened any number of times, even if it is a pipe. */
public final class Source {
  private static final int DEFAULT_CHUNK_SIZE = 256 << 10;

  private final String name;
  private final @Nullable Path path;

  /** What a stream has given so far; it cannot give that again. */
  private @Nullable Spool kept;

  private volatile int chunkSize = DEFAULT_CHUNK_SIZE;

  public Source(Path path) {
    this.name = path.toString();
    this.path = path;
  }

  public Source(String name, InputStream stream) {
    this.name = name;
    this.path = null;
    this.kept = new Spool(name, stream, Spool.Origin.CALLER);
  }

  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  /** Returns how many bytes a thread takes at a time. */
  public int chunkSize() {
    return chunkSize;
  }

  public void setChunkSize(int bytes) {
    chunkSize = bytes;
  }

  /** Opens the content. The caller closes it. */
  public synchronized InputBytes open() {
    if (kept != null) {
      return kept;
    }
    Path file = requireNonNull(path);
    try {
      return open(file);
    } catch (IOException e) {
      throw cannotOpen(file, e);
    }
  }

  // On the path of every run, and java.io loads far fewer classes than channels do.
  private InputBytes open(Path path) throws IOException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      return new Spool(name, Files.newInputStream(path), Spool.Origin.FILE);
    }
    File file = path.toFile();
    if (!file.isFile()) {
      kept = new Spool(name, new FileInputStream(file), Spool.Origin.PIPE);
      return kept;
    }
    InputBytes plain = PlainFile.open(name, file);
    return plain != null ? plain : new Spool(name, new FileInputStream(file), Spool.Origin.FILE);
  }

  private InputException cannotOpen(Path file, IOException cause) {
    Location location = Location.of(name);
    if (Files.isDirectory(file)) {
      return new InputException(location, "this is a directory, not a file", "Name a file in it.");
    }
    if (Files.notExists(file)) {
      return new InputException(location, "no such file", "Check its name and its directory.");
    }
    return IoFailures.cannotRead(name, cause);
  }
}
