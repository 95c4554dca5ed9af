package org.paritykit.mucalc;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

/** The search by sets has the corpus's verdicts and counts. */
class SetCorpusTest {
  private static final Settings SETS = Settings.defaults().withSearch(Search.SYMBOLIC);
  private static final ModelChecker AUTO = ModelChecker.using(Solvers.auto());
  private static final ModelChecker BY_SETS = AUTO.withSettings(SETS).withVerification();

  /** Small state spaces on which sets do not pay. */
  private static final Set<String> SLOW_AS_SETS =
      Set.of("3-ideal-trace-expanded.mcrl2", "big-deaf-follower-expanded.mcrl2");

  @TestFactory
  Stream<DynamicTest> models() {
    return checksOfFiles("models/", Corpus.rows("models/expected.tsv").stream(), BY_SETS);
  }

  @TestFactory
  Stream<DynamicTest> largeModels() {
    return checksOfFiles("large/", Corpus.rows("large/checks.tsv").stream(), BY_SETS);
  }

  @TestFactory
  Stream<DynamicTest> vastModelsWithNoOption() {
    return checksOfFiles(
        "vast/",
        Corpus.rows("vast/checks.tsv").stream()
            .filter(row -> !row.get("verdict").isEmpty())
            .filter(row -> !row.get("spec").startsWith("registers/")),
        AUTO);
  }

  @TestFactory
  Stream<DynamicTest> temporalPatterns() {
    return checks(
        Corpus.rows("temporal/patterns.tsv").stream(),
        row -> "temporal/" + row.get("model").replace("model.aut", "spec.mcrl2"),
        row -> Formula.ltl(row.get("formula")),
        BY_SETS);
  }

  @TestFactory
  Stream<DynamicTest> counts() {
    return Corpus.rows("specifications/expected.tsv").stream()
        .map(row -> row.get("file"))
        .filter(file -> !SLOW_AS_SETS.contains(file))
        .map(file -> dynamicTest(file, () -> compareCounts("specifications/" + file)));
  }

  private static void compareCounts(String file) {
    StateCounts found = StateCounts.of(graph(file), SETS);
    StateCounts expected = StateCounts.of(graph(file), SETS.withSearch(Search.BREADTH_FIRST));
    assertThat(found).hasToString(expected.toString());
    assertThat(found.labelCounts()).isEqualTo(expected.labelCounts());
  }

  private static Stream<DynamicTest> checksOfFiles(
      String folder, Stream<Map<String, String>> rows, ModelChecker checker) {
    return checks(
        rows,
        row -> folder + row.get("spec"),
        row -> Formula.read(Corpus.path(folder + row.get("formula"))),
        checker);
  }

  /** The formulas of a specification share its graph, as those of one call do. */
  private static Stream<DynamicTest> checks(
      Stream<Map<String, String>> rows,
      Function<Map<String, String>, String> specification,
      Function<Map<String, String>, Formula> formula,
      ModelChecker checker) {
    Map<String, List<Map<String, String>>> byFile =
        rows.collect(groupingBy(specification, TreeMap::new, toList()));
    assertThat(byFile).isNotEmpty();
    return byFile.entrySet().stream()
        .map(
            entry ->
                dynamicTest(
                    entry.getKey(),
                    () -> {
                      StateGraph graph = graph(entry.getKey());
                      for (Map<String, String> row : entry.getValue()) {
                        assertThat(checker.check(graph, formula.apply(row)).holds())
                            .as(row.get("formula"))
                            .isEqualTo(Boolean.parseBoolean(row.get("verdict")));
                      }
                    }));
  }

  private static StateGraph graph(String file) {
    return ProcessSpecification.read(Corpus.path(file)).stateGraph();
  }
}
