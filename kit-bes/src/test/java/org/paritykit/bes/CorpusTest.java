package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.bes.Systems.solve;
import static org.paritykit.bes.Systems.written;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.algorithms.Solvers;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.model.testing.Corpus;
import org.paritykit.model.verify.Verifier;

class CorpusTest {

  @Test
  void systemsGetTheVerdictOfMcrl2() {
    List<Map<String, String>> rows = Corpus.rows("bes/expected.tsv");
    for (Map<String, String> row : rows) {
      assertVerdict("bes/" + row.get("file"), Boolean.parseBoolean(row.get("verdict")));
    }
    assertThat(rows).hasSizeGreaterThanOrEqualTo(45);
  }

  @Test
  void systemsWithParametersGetTheVerdictOfMcrl2() {
    List<Map<String, String>> rows = Corpus.rows("pbes/expected.tsv");
    for (Map<String, String> row : rows) {
      Decision decision = decide("pbes/" + row.get("file"));

      assertThat(String.valueOf(decision.value()))
          .as(row.get("file"))
          .isEqualTo(row.get("verdict"));
      assertThat(solve(decision.evidence().system()).value())
          .as(row.get("file"))
          .isEqualTo(decision.value());
    }
    assertThat(rows).hasSizeGreaterThanOrEqualTo(121);
  }

  @Test
  void setsGiveTheSameVerdictsAndCounts() {
    Settings sets = Settings.defaults().withSearch(Search.SYMBOLIC);
    for (Map<String, String> row : Corpus.rows("pbes/expected.tsv")) {
      ParameterisedSystem system = ParameterisedSystem.read(Corpus.path("pbes/" + row.get("file")));
      Decision decision = system.solve(Solvers.auto(), sets);
      decision.verify(sets);
      assertThat(String.valueOf(decision.value()))
          .as(row.get("file"))
          .isEqualTo(row.get("verdict"));
      if (decision.instanceCount() < 10_000) {
        assertThat(system.countInstances(sets))
            .as(row.get("file"))
            .isEqualTo(system.countInstances(sets.withSearch(Search.BREADTH_FIRST)));
      }
    }
  }

  @Test
  void vastSystemsGetTheVerdictOfMcrl2() {
    List<Map<String, String>> rows = Corpus.rows("vast/systems.tsv");
    for (Map<String, String> row : rows) {
      Decision decision = decide("vast/" + row.get("file"));
      decision.verify(Settings.defaults());
      assertThat(String.valueOf(decision.value()))
          .as(row.get("file"))
          .isEqualTo(row.get("verdict"));
    }
    assertThat(rows).hasSizeGreaterThanOrEqualTo(7);
  }

  private static Decision decide(String file) {
    return ParameterisedSystem.read(Corpus.path(file)).solve(Solvers.auto());
  }

  @Test
  void theLargeSystemIsFalse() {
    EquationSystem<String> system = assertVerdict("large/onebit-response.bes.txt.xz", false);

    assertThat(system.equationCount()).isEqualTo(297_088);
  }

  private static EquationSystem<String> assertVerdict(String file, boolean verdict) {
    Valuation<String> valuation = solve(EquationSystem.read(Corpus.path(file)));
    String evidence = written(valuation.evidence().system(), EquationFormat.MCRL2);

    assertThat(valuation.value()).as(file).isEqualTo(verdict);
    assertThat(Verifier.verify(valuation.solution()).isValid()).as(file).isTrue();
    assertThat(solve(evidence).value()).as(file).isEqualTo(verdict);
    return valuation.system();
  }

  @Test
  void theCasesOfEquationSystemsPass() {
    List<Map<String, String>> rows =
        Corpus.rows("cases/expected.tsv").stream()
            .filter(row -> row.get("arguments").startsWith("bes "))
            .filter(row -> !row.get("arguments").contains("with-data"))
            .toList();
    for (Map<String, String> row : rows) {
      List<String> arguments = Splitter.on(' ').splitToList(row.get("arguments"));
      if (row.get("exit").equals("0")) {
        assertThat(answer(arguments)).as(row.get("name")).isEqualTo(row.get("stdout"));
      } else {
        assertThatThrownBy(() -> answer(arguments))
            .isInstanceOfSatisfying(
                InputException.class,
                e -> assertThat(e.diagnostic().toString()).contains(row.get("stderr_mentions")));
      }
    }
    assertThat(rows).isNotEmpty();
  }

  private static String answer(List<String> arguments) {
    Valuation<String> valuation =
        solve(EquationSystem.read(Corpus.path("cases/" + arguments.get(1))));
    int option = arguments.indexOf("--variable");
    return String.valueOf(
        option < 0 ? valuation.value() : valuation.value(arguments.get(option + 1)));
  }
}
