package org.paritykit.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.paritykit.cli.testing.Run;
import org.paritykit.cli.testing.Scratch;
import org.paritykit.model.testing.Corpus;

class CorpusCasesTest {

  @TestFactory
  Stream<DynamicTest> everyCaseEndsAsExpected() throws IOException {
    List<Map<String, String>> rows = Corpus.rows("cases/expected.tsv");
    assertThat(rows).isNotEmpty();
    Scratch.withFilesOf(Corpus.path("cases"));
    // One row is from when all data in equations was refused.
    assertThat(Run.of("bes with-data.txt").out()).isEqualTo("true\n");
    return rows.stream()
        .filter(row -> !row.get("arguments").equals("bes with-data.txt"))
        .map(row -> dynamicTest(row.get("name"), () -> checkCase(row)));
  }

  @TestFactory
  Stream<DynamicTest> everySpecificationCaseEndsAsExpected() throws IOException {
    List<Map<String, String>> rows = Corpus.rows("specification-cases/expected.tsv");
    assertThat(rows).isNotEmpty();
    Scratch.withFilesOf(Corpus.path("specification-cases"));
    return rows.stream().map(row -> dynamicTest(row.get("name"), () -> checkCase(row)));
  }

  @TestFactory
  Stream<DynamicTest> everyFsmHasItsSizeAndItsDeadlock() throws IOException {
    List<Map<String, String>> rows = Corpus.rows("fsm/expected.tsv");
    assertThat(rows).isNotEmpty();
    Scratch.withFilesOf(Corpus.path("fsm"));
    return rows.stream().map(row -> dynamicTest(row.get("file"), () -> checkFsm(row)));
  }

  private static void checkCase(Map<String, String> row) {
    Run run = Run.of(row.get("arguments"));
    String what = row.get("arguments") + "\n" + run.err();
    String expected = row.get("stdout");
    assertThat(run.exit()).as(what).isEqualTo(Integer.parseInt(row.get("exit")));
    assertThat(run.err()).as(what).contains(row.get("stderr_mentions")).doesNotContain("\tat ");
    if (expected.contains("=")) {
      Map<String, Object> json = run.json().get(0);
      Splitter.on(' ')
          .withKeyValueSeparator('=')
          .split(expected)
          .forEach((field, value) -> assertThat(json.get(field)).as(what).hasToString(value));
    } else if (!expected.isEmpty()) {
      assertThat(run.out()).as(what).isEqualTo(expected + "\n");
    } else if (run.exit() == 2) {
      assertThat(run.out()).as(what).isEmpty();
    }
  }

  private static void checkFsm(Map<String, String> row) {
    assertThat(Run.of("check " + row.get("file") + " -e '[true*]<true>true' --json").json().get(0))
        .containsEntry("states", Integer.valueOf(row.get("states")))
        .containsEntry("transitions", Integer.valueOf(row.get("transitions")))
        .containsEntry("verdict", Boolean.valueOf(row.get("deadlock_free")));
  }
}
