package org.paritykit.mucalc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.paritykit.mucalc.Proofs.check;
import static org.paritykit.mucalc.Proofs.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paritykit.model.run.InputException;
import org.paritykit.mucalc.lts.Lts;

class EvidenceTest {
  private static final Lts AWKWARD = model("0 other 1", "0 say \"a\\b\" 7", "7 </script> 4");

  @TempDir Path folder;

  @Test
  void autCountsFromZeroWhileJsonKeepsTheModelsNumbers() {
    Evidence evidence = check(AWKWARD, "[true.true]false").evidence();
    evidence.write(folder.resolve("e.aut"));
    evidence.write(folder.resolve("e.json"));
    assertThat(folder.resolve("e.aut"))
        .hasContent("des (0,2,3)\n(0,\"say \"a\\b\"\",1)\n(1,\"</script>\",2)\n");
    assertThat(folder.resolve("e.json"))
        .hasContent(
            """
            {"formula":"[true.true]false","verdict":false,"initial":0,"states":[0,7,4],\
            "transitions":[{"from":0,"label":"say \\"a\\\\b\\"","to":7},\
            {"from":7,"label":"</script>","to":4}]}
            """);
  }

  @Test
  void graphvizAcceptsTheDot() throws IOException, InterruptedException {
    Path file = folder.resolve("e.dot");
    check(AWKWARD, "[true.true]false").evidence().write(file);
    Process dot;
    try {
      dot = new ProcessBuilder("dot", "-Tplain", file.toString()).redirectErrorStream(true).start();
    } catch (IOException absent) {
      assumeTrue("true".equals(System.getenv("CI")), "Graphviz is not installed");
      throw absent;
    }
    String drawing = new String(dot.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(dot.waitFor()).as(drawing).isZero();
    assertThat(drawing).contains("edge 0 7", "edge 7 4");
  }

  @Test
  void anotherExtensionIsRefusedAndNothingIsWritten() {
    Evidence evidence = check(AWKWARD, "true").evidence();
    assertThatThrownBy(() -> evidence.write(folder.resolve("e.png")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(".png");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anOperandDecidedWithoutANodeKeepsItsTransition() {
    Lts model = model("0 a 1", "1 b 2", "1 c 3", "0 c 3");
    CheckResult result = check(model, "nu X. [a]X && (<a>true || <b>true)");
    assertThat(result.evidence().model().labels()).containsExactly("a", "b");
  }

  @Test
  void anUndeclaredSortKeepsTheValuesThatTheVerdictNeeds() {
    Lts model = model("0 put(x) 1", "1 put(y) 2");
    CheckResult needy = check(model, "exists d: D. [put(d)]false");
    assertThat(needy.holds()).isTrue();
    Proofs.assertProved(Proofs.CHECKER, model, needy);

    CheckResult modest = check(model, "forall d: D. [put(d)]false");
    assertThat(modest.evidence().model().labels()).containsExactly("put(x)");
  }

  @Test
  void anExplanationGivesTheValuesOfQuantifiedVariables() {
    Lts model = model("0 put(1) 1", "1 get(1) 0", "0 put(2) 2", "2 get(1) 0");
    assertThat(check(model, "forall n: Nat. [true*.put(n)]<get(n)>true").explanation().text())
        .contains("In state 2, <get(n)>true fails with n = 2");
  }
}
