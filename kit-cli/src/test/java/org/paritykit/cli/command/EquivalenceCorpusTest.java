package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.cli.testing.Run;
import org.paritykit.model.testing.Corpus;

/** Holds {@code compare} and {@code reduce} to mCRL2's answers. */
class EquivalenceCorpusTest {
  @Test
  void everyVerdictIsThatOfMcrl2AndIsVerified() {
    List<Map<String, String>> rows = Corpus.rows("equivalences/comparisons.tsv");
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      String call =
          "compare '%s' '%s' --%s %s --verify"
              .formatted(
                  Corpus.path("equivalences/" + row.get("first")),
                  Corpus.path("equivalences/" + row.get("second")),
                  row.get("kind"),
                  row.get("relation"));
      assertThat(Run.of(call).answer()).as(call).isEqualTo(row.get("verdict") + "\n");
    }
  }

  @Test
  void everyReductionHasTheSizeThatMcrl2Gives(@TempDir Path folder) {
    List<Map<String, String>> rows = Corpus.rows("equivalences/reductions.tsv");
    assertThat(rows).isNotEmpty();
    for (Map<String, String> row : rows) {
      String call =
          "reduce '%s' '%s' --equivalence %s --hide \"%s\" --verify --json"
              .formatted(
                  Corpus.path(row.get("model")),
                  folder.resolve("least.aut"),
                  row.get("equivalence"),
                  row.get("hide"));
      Map<String, Object> result = Run.of(call).json().get(0);
      assertThat(result.get("states")).as(call).hasToString(row.get("states"));
      if (!row.get("transitions").isEmpty()) {
        assertThat(result.get("transitions")).as(call).hasToString(row.get("transitions"));
      }
    }
  }
}
