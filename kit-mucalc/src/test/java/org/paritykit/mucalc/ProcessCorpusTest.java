package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.process.ProcessSpecification;
import org.paritykit.process.StateGraph;

class ProcessCorpusTest {
  /** Each check starts on a graph of its own, so that it explores on the fly. */
  @TestFactory
  Stream<DynamicTest> everyCheckGetsItsVerdictFromTheSpecificationAlone() {
    List<Map<String, String>> rows = Corpus.rows("models/expected.tsv");
    assertThat(rows).isNotEmpty();
    return rows.stream()
        .map(row -> dynamicTest(row.get("spec") + " " + row.get("formula"), () -> check(row)));
  }

  private static void check(Map<String, String> row) {
    StateGraph graph =
        ProcessSpecification.read(Corpus.path("models/" + row.get("spec"))).stateGraph();
    Formula formula = Formula.read(Corpus.path("models/" + row.get("formula")));
    CheckResult result =
        ModelChecker.using(Solvers.auto()).withVerification().check(graph, formula);
    assertThat(result.holds()).isEqualTo(Boolean.parseBoolean(row.get("verdict")));
  }
}
