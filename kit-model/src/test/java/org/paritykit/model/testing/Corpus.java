package org.paritykit.model.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The reference corpus beside the project. Without it a test is skipped, or in CI it fails. */
public final class Corpus {
  private Corpus() {}

  /** Returns the project's root. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("paritykit.root", "..")).toAbsolutePath().normalize();
  }

  /** Returns a file or folder of the corpus. */
  public static Path path(String relative) {
    Path corpus = projectRoot().resolveSibling("shared").resolve("corpus");
    if (!Files.isDirectory(corpus) && "true".equals(System.getenv("CI"))) {
      fail("CI needs the corpus at " + corpus);
    }
    assumeTrue(Files.isDirectory(corpus), "no corpus at " + corpus);
    return corpus.resolve(relative);
  }

  /** Returns the rows of a tab-separated table of answers, by the names in its header. */
  public static List<Map<String, String>> rows(String table) {
    List<String> lines;
    try {
      lines = Files.readAllLines(path(table));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> header = Splitter.on('\t').splitToList(lines.get(0));
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = Splitter.on('\t').splitToList(line);
      Map<String, String> row = new HashMap<>();
      for (int column = 0; column < header.size(); column++) {
        row.put(header.get(column), column < cells.size() ? cells.get(column) : "");
      }
      rows.add(row);
    }
    return rows;
  }
}
