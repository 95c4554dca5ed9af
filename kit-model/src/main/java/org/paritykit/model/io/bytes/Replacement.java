package org.paritykit.model.io.bytes;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A temporary file that takes its target's place in one step, or else is removed. */
final class Replacement implements Closeable {
  private final Path target;
  private final Path temporary;
  private final Path backup;
  private final boolean replaces;
  private final FileChannel channel;
  private final Thread removal =
      new Thread("paritykit-cleanup") {
        @Override
        public void run() {
          removeAtExit();
        }
      };

  /** The constructor holds the lock, so an exit that has begun waits until the file is there. */
  private Replacement(Path target) throws IOException {
    this.target = target;
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    temporary = target.resolveSibling(".paritykit-" + unique + ".tmp");
    backup = target.resolveSibling(".paritykit-" + unique + "-old.tmp");
    replaces = Files.exists(target);
    synchronized (this) {
      setRemovalAtExit(true);
      try {
        channel = create();
      } catch (IOException e) {
        setRemovalAtExit(false);
        throw e;
      }
    }
  }

  static Replacement of(Path target) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    return new Replacement(target);
  }

  private FileChannel create() throws IOException {
    PosixFileAttributes old = oldAttributes();
    if (old == null) {
      return FileChannel.open(temporary, CREATE_NEW, WRITE);
    }
    var noWiderThanOld = PosixFilePermissions.asFileAttribute(old.permissions());
    return FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), noWiderThanOld);
  }

  private @Nullable PosixFileAttributes oldAttributes() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    return view == null || !Files.exists(target) ? null : view.readAttributes();
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Does all that may fail for lack of room. */
  void finish() throws IOException {
    if (replaces) {
      // Else a power cut could leave neither the old content nor the new.
      channel.force(false);
    }
    channel.close();
    PosixFileAttributes old = oldAttributes();
    if (old != null) {
      inherit(old);
    }
  }

  /** Puts the finished file in its place. */
  void commit() throws IOException {
    Files.move(temporary, target, ATOMIC_MOVE);
  }

  /** Gives the target's content a second name, so that a commit can be undone. */
  void keepOld() throws IOException {
    if (replaces) {
      try {
        Files.createLink(backup, target);
      } catch (FileSystemException | UnsupportedOperationException noLinks) {
        Files.copy(target, backup, COPY_ATTRIBUTES);
      }
    }
  }

  void undo() throws IOException {
    if (replaces) {
      Files.move(backup, target, ATOMIC_MOVE);
    } else {
      Files.delete(target);
    }
  }

  @Override
  public String toString() {
    return target.toString();
  }

  private void inherit(PosixFileAttributes old) throws IOException {
    var view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Few users may give a file away, and some file systems know no permissions.
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      Files.deleteIfExists(temporary);
      Files.deleteIfExists(backup);
      setRemovalAtExit(false);
    }
  }

  private void setRemovalAtExit(boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(removal);
      } else {
        Runtime.getRuntime().removeShutdownHook(removal);
      }
    } catch (IllegalStateException alreadyExiting) {
      // The JVM is exiting, so shutdown hooks cannot be changed; the caller may be one itself.
    }
  }

  private synchronized void removeAtExit() {
    try {
      Files.deleteIfExists(temporary);
      Files.deleteIfExists(backup);
    } catch (IOException nobodyToTell) {
      // The program is ending, and the target is as it was.
    }
  }
}
