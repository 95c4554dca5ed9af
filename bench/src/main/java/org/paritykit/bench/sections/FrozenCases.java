package org.paritykit.bench.sections;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.paritykit.bench.data.Batch;
import org.paritykit.bench.tools.Mcrl2;
import org.paritykit.bench.tools.Mcrl2Values;

/** Writes the expressions of {@link DataComparison} with mCRL2's values, for kit-data's tests. */
public final class FrozenCases {
  private static final int BATCHES = 25;

  private FrozenCases() {}

  /**
   * Each batch is a line {@code == NAME}, its declarations, and for each case a line {@code ?
   * NUMBER}, with the sort, the expression and the value after tabs.
   */
  public static void write(Setup setup, Path file) {
    Mcrl2Values values =
        Mcrl2Values.onPath(setup.processes(), setup.scratch())
            .orElseThrow(() -> new IllegalStateException(Mcrl2Values.ABSENT));
    StringBuilder text =
        new StringBuilder(
            "% Values by " + setup.mcrl2().map(Mcrl2::version).orElse("mCRL2") + "\n");
    try {
      for (Batch.Kind kind : Batch.Kind.values()) {
        for (int seed = 0; seed < BATCHES; seed++) {
          Batch batch = Batch.random(kind, seed, DataComparison.BATCH);
          text.append("== %s-%s\n".formatted(kind.name().toLowerCase(Locale.ROOT), seed));
          text.append(batch.declarations().stripTrailing()).append('\n');
          for (Map.Entry<Integer, String> label : values.labels(batch).entrySet()) {
            Batch.Item item = batch.items().get(label.getKey());
            String action = label.getValue();
            String value = action.substring(action.indexOf('(') + 1, action.length() - 1);
            text.append(String.join("\t", "? " + label.getKey(), item.sort(), item.text(), value))
                .append('\n');
          }
        }
      }
      try (Writer out =
          new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
        out.append(text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
