package org.paritykit.bes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.bes.Systems.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceTest {

  @Test
  void evidenceIsPartOfTheSystemAndHasTheSameValue() {
    for (int seed = 0; seed < 400; seed++) {
      EquationSystem<String> system = new RandomSystem(seed).built();
      Valuation<String> valuation = solve(system);
      for (String variable : system.variables()) {
        SystemEvidence<String> evidence = valuation.evidence(variable);
        EquationSystem<String> part = evidence.system();
        String label = "seed " + seed + ", " + variable;

        assertThat(evidence.value()).as(label).isEqualTo(valuation.value(variable));
        assertThat(part.initial()).as(label).isEqualTo(variable);
        assertThat(Gauss.solve(part).values()).as(label).containsOnly(evidence.value());
        assertThat(system.variables()).as(label).containsSubsequence(part.variables());
        assertThat(part.variables())
            .as(label)
            .allMatch(kept -> part.sign(kept) == system.sign(kept))
            .allMatch(kept -> settles(evidence, system, kept));
      }
    }
  }

  /** Whenever the side that is left has the proved value, the whole side must have it too. */
  private static boolean settles(
      SystemEvidence<String> evidence, EquationSystem<String> whole, String variable) {
    List<String> names = whole.variables();
    Expression<String> left = evidence.system().rightSide(variable);
    Expression<String> original = whole.rightSide(variable);
    return IntStream.range(0, 1 << names.size())
        .<Predicate<String>>mapToObj(bits -> name -> (bits >> names.indexOf(name) & 1) == 1)
        .filter(values -> Gauss.evaluate(left, values) == evidence.value())
        .allMatch(values -> Gauss.evaluate(original, values) == evidence.value());
  }

  @Test
  void aProofByConstantsIsTheShortest() {
    SystemEvidence<String> evidence =
        solve("pbes nu A = A || B || D; nu B = C; nu C = D; mu D = B || true; init A;").evidence();

    assertThat(evidence.system().defines("B")).isFalse();
    assertThat(evidence.explanation())
        .isEqualTo(
            """
            A is true, by 2 equations:
              nu A is true because D is
              mu D is true outright""");
  }

  @Test
  void aLoopNamesItsOutermostEquation() {
    String system = "pbes nu Top = Top && Ask; mu Wait = Ask; nu Ask = Wait || Wait; init Top;";

    assertThat(solve(system).evidence().explanation())
        .isEqualTo(
            """
            Top is false, by 3 equations:
              nu Top is false because Ask is
              nu Ask is false because Wait is
              mu Wait is false because Ask is
            This loops back to Ask. The outermost equation on the loop is mu Wait,
            and a least fixpoint is false unless something makes it true.""");
  }

  @Test
  void aBranchingProofStatesWhatItsCyclesShare() {
    String system = "pbes nu A = B && (A || D) && C; mu B = A; mu C = true; mu D = D; init A;";

    assertThat(solve(system).evidence().explanation())
        .isEqualTo(
            """
            A is true, by 3 equations:
              nu A is true because B, A and C are
              mu B is true because A is
              mu C is true outright
            On every cycle among these, the outermost equation is a nu,
            and a greatest fixpoint is true unless something makes it false.""");
  }

  @Test
  void aLongChainShowsBothEnds() {
    SystemBuilder<Integer> chain = EquationSystem.builder();
    IntStream.range(0, 99).forEach(link -> chain.nu(link, Expression.variable(link + 1)));

    assertThat(solve(chain.nu(99, Expression.constant(false)).build()).evidence().explanation())
        .hasLineCount(32)
        .contains("nu 14 is false because 15 is\n  ... 70 more ...\n  nu 85 is false")
        .endsWith("nu 99 is false outright");
  }

  @Test
  void aWideProofIsAbridged() {
    List<Integer> leaves = IntStream.rangeClosed(1, 50).boxed().toList();
    SystemBuilder<Integer> star = EquationSystem.<Integer>builder().mu(0, Expression.all(leaves));
    leaves.forEach(leaf -> star.mu(leaf, Expression.constant(true)));

    assertThat(solve(star.build()).evidence().explanation())
        .contains("mu 0 is true because 1, 2, 3, 4, 5 and 45 more are")
        .endsWith("... 21 more ...");
  }

  @Test
  void theExtensionNamesTheFormat(@TempDir Path folder) throws IOException {
    SystemEvidence<String> evidence = solve("pbes nu A = A && B; mu B = B; init A;").evidence();
    for (String name : List.of("e.txt", "e.bes", "e.cwi", "e.pg", "e.txt.gz")) {
      evidence.write(folder.resolve(name));
      assertThat(solve(EquationSystem.read(folder.resolve(name))).value()).as(name).isFalse();
    }
    evidence.write(folder.resolve("e.json"));
    evidence.write(folder.resolve("e.dot"));

    assertThat(folder.resolve("e.txt")).hasContent("pbes\n  nu A = B;\n  mu B = B;\ninit A;\n");
    assertThat(Files.readString(folder.resolve("e.dot")))
        .contains("label=\"A is false\"", "0 -> 1");
    assertThat(folder.resolve("e.json"))
        .hasContent(
            """
            {"variable":"A","verdict":false,"equations":[\
            {"sign":"nu","variable":"A","rightSide":"B","uses":["B"]},\
            {"sign":"mu","variable":"B","rightSide":"B","uses":["B"]}]}
            """);
  }
}
