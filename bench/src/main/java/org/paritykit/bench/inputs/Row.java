package org.paritykit.bench.inputs;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A row of a table whose first line names the columns. */
record Row(List<String> header, List<String> cells) {
  /** Returns the rows of a file, or none if it is missing. */
  static List<Row> allOf(Path table, char separator) {
    if (!Files.exists(table)) {
      return List.of();
    }
    Splitter cells = Splitter.on(separator).trimResults();
    try {
      List<String> lines = Files.readAllLines(table);
      return lines.stream()
          .skip(1)
          .filter(line -> !line.isBlank())
          .map(line -> new Row(cells.splitToList(lines.get(0)), cells.splitToList(line)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<String> cell(String column) {
    int index = header.indexOf(column);
    return index < 0 || index >= cells.size() || cells.get(index).isEmpty()
        ? Optional.empty()
        : Optional.of(cells.get(index));
  }

  Optional<Boolean> verdict() {
    return cell("verdict").map(Boolean::parseBoolean);
  }

  String required(String column) {
    return cell(column)
        .orElseThrow(() -> new IllegalArgumentException("a row of a table has no " + column));
  }
}
