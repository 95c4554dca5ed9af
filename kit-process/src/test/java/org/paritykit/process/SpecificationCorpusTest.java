package org.paritykit.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.paritykit.model.testing.Corpus;
import org.paritykit.process.testing.Bisimulation;

class SpecificationCorpusTest {
  /**
   * Here mCRL2 is wrong: for {@code b = {e1: 1} + Set2Bag(!{})} it counts e1 twice in b, but never
   * in {@code b + {:}}. It also writes one set in several ways. So these sizes are our own.
   */
  private static final Map<String, String> SETS_BAGS =
      Map.of("least_states", "794", "least_transitions", "8979", "labels", "371");

  @TestFactory
  Stream<DynamicTest> everyModelReducesToTheSizeThatMcrl2Finds() {
    List<Map<String, String>> rows = Corpus.rows("specifications/expected.tsv");
    assertThat(rows).isNotEmpty();
    return rows.stream().map(row -> dynamicTest(row.get("file"), () -> check(row)));
  }

  private static void check(Map<String, String> row) {
    Path file = Corpus.path("specifications/" + row.get("file"));
    StateGraph graph = ProcessSpecification.read(file).stateGraph().exploreAll();
    List<Bisimulation.Edge> least = Bisimulation.least(Bisimulation.edgesOf(graph));
    long labels = least.stream().map(Bisimulation.Edge::label).distinct().count();
    assertThat(row.get("file").equals("sets-bags.mcrl2") ? SETS_BAGS : row)
        .containsEntry("least_states", String.valueOf(Bisimulation.stateCount(least)))
        .containsEntry("least_transitions", String.valueOf(least.size()))
        .containsEntry("labels", String.valueOf(labels));
  }
}
