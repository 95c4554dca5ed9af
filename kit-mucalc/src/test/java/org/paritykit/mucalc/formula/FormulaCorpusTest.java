package org.paritykit.mucalc.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.model.testing.Corpus;
import org.paritykit.mucalc.ModelChecker;
import org.paritykit.mucalc.lts.Lts;

class FormulaCorpusTest {

  @Test
  void agreesOnTheRandomFormulas() {
    Map<String, Lts> models = new HashMap<>();
    List<Map<String, String>> rows = Corpus.rows("formulas/expected.tsv");
    for (Map<String, String> row : rows) {
      Lts model =
          models.computeIfAbsent(
              row.get("model"), name -> Lts.read(Corpus.path("formulas/" + name)));
      assertThat("" + Checks.holds(model, row.get("formula")))
          .as("%s", row)
          .isEqualTo(row.get("verdict"));
    }
    assertThat(rows).isNotEmpty();
  }

  @Test
  void agreesOnTheExampleModels() {
    Path folder = Corpus.path("models");
    List<Map<String, String>> rows = Corpus.rows("models/expected.tsv");
    for (Map<String, String> row : rows) {
      Lts model = Lts.read(folder.resolve(row.get("model")));
      Formula formula = Formula.read(folder.resolve(row.get("formula")));
      List<ModelChecker> checkers = new ArrayList<>();
      checkers.add(
          Checks.checker().withSpecification(Specification.read(folder.resolve(row.get("spec")))));
      if (row.get("tier").equals("plain")) {
        checkers.add(Checks.checker());
      }
      for (ModelChecker checker : checkers) {
        assertThat("" + checker.check(model, formula).holds())
            .as("%s", row)
            .isEqualTo(row.get("verdict"));
      }
    }
    assertThat(rows).isNotEmpty();
  }
}
