package org.paritykit.view.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.paritykit.model.io.Input;

/**
 * Notices that a file has changed, by asking for its time and size. A watch service would miss
 * files behind links and on network drives.
 */
public final class FileWatch {
  private final Map<Path, Object> stamps = new ConcurrentHashMap<>();

  /**
   * Starts to watch an input, which is to be read after this call.
   *
   * @return a value that is equal to an earlier one if the input has not changed since
   */
  public Object add(Input input) {
    Path file = input.source().path();
    if (file == null) {
      return input;
    }
    return stamps.computeIfAbsent(file, FileWatch::stampOf);
  }

  public boolean hasChanged() {
    for (Map.Entry<Path, Object> known : stamps.entrySet()) {
      if (!known.getValue().equals(stampOf(known.getKey()))) {
        return true;
      }
    }
    return false;
  }

  private static Object stampOf(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      // The time of a pipe changes while it is read.
      return now.isRegularFile()
          ? Arrays.asList(file, now.lastModifiedTime(), now.size(), now.fileKey())
          : file;
    } catch (IOException missing) {
      return List.of();
    }
  }
}
