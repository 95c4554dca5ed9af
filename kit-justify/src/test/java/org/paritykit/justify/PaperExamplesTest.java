package org.paritykit.justify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.paritykit.justify.DirectJustification.allEdges;
import static org.paritykit.justify.DirectJustification.edgeTo;
import static org.paritykit.model.game.Player.EVEN;
import static org.paritykit.model.game.Player.ODD;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.GameBuilder;
import org.paritykit.model.game.ParametrizedGame;
import org.paritykit.model.game.Solution;
import org.paritykit.model.testing.TextbookSolver;
import org.paritykit.model.verify.Verifier;

/** The paper's Examples 1 and 2, on a game that we made to fit all that their text says. */
class PaperExamplesTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int D = 3;
  private static final int E = 4;
  private static final int F = 5;

  private final Game game = game();

  private final Justification first =
      Justification.builder(game)
          .unjustified(A, ODD)
          .justified(B, allEdges(), ODD)
          .justified(C, edgeTo(C), ODD)
          .unjustified(D, EVEN)
          .justified(E, edgeTo(D), EVEN)
          .justified(F, allEdges(), EVEN)
          .build();

  private static Game game() {
    GameBuilder builder = Game.builder();
    builder.addNode(ODD, 3, "a");
    builder.addNode(EVEN, 4, "b");
    builder.addNode(ODD, 5, "c");
    builder.addNode(ODD, 2, "d");
    builder.addNode(EVEN, 1, "e");
    builder.addNode(ODD, 0, "f");
    builder.addEdge(A, B).addEdge(B, A).addEdge(B, C).addEdge(C, C).addEdge(C, D);
    builder.addEdge(D, C).addEdge(D, E).addEdge(E, D).addEdge(E, F).addEdge(F, E).addEdge(F, F);
    return builder.build();
  }

  @Test
  void theFirstJustificationSolvesTheParametrizedGame() {
    ParametrizedGame parametrized = first.determinedGame();
    assertThat(parametrized.parameters()).isEqualTo(Map.of(A, ODD, D, EVEN));
    Solution solution = new TextbookSolver().solve(parametrized);
    assertThat(solution.region(ODD).stream()).containsExactly(A, B, C);
    assertThat(first.solution().region(ODD)).isEqualTo(solution.region(ODD));
    assertThat(Verifier.verify(parametrized, first.solution()).isValid()).isTrue();
    assertThat(first.strategy(ODD)).isEqualTo(Map.of(C, C));
    assertThat(first.strategy(EVEN)).isEqualTo(Map.of(E, D));
  }

  @Test
  void withdrawingAParameterBreaksWhatReachesIt() {
    assertThat(first.reaching(D).stream()).containsExactly(D, E, F);
    assertThat(first.reachable(B).stream()).containsExactly(A, B, C);
    Justification.Builder changed = first.toBuilder().justified(D, edgeTo(C), ODD);
    assertThat(changed.build().checkWeaklyWinning())
        .contains(
            new Violation(
                E, "node e is not won for Even by the edge to node d, whose hypothesis is Odd"));
    Justification second = changed.unjustified(E, ODD).unjustified(F, ODD).build();
    assertThat(second.checkWinning()).isEmpty();
    assertThat(second.determinedGame().parameters()).isEqualTo(Map.of(A, ODD, E, ODD, F, ODD));
  }

  @Test
  void theFirstJustificationIsWinningButNotSafe() {
    assertThat(new long[] {first.level(B), first.level(C), first.level(E), first.level(F)})
        .containsExactly(3, Justification.INFINITY, 2, 2);
    assertThat(first.size().counts()).isEqualTo(Map.of(2L, 2, 3L, 1, Justification.INFINITY, 1));
    assertThat(first.checkWinning()).isEmpty();
    assertThat(first.checkSafe())
        .contains(new Violation(B, "node b has level 3, below its priority 4"));
  }

  @Test
  void justifyingFromTheUnsafeStateLoses() {
    Justification forced = first.toBuilder().justified(A, edgeTo(B), ODD).build();
    assertThat(forced.checkWeaklyWinning()).isEmpty();
    assertThat(forced.checkWinning().orElseThrow().node()).isIn(A, B);
    assertThat(forced.checkWinning().orElseThrow().reason()).contains("cycle", "Odd loses");
    assertThat(new TextbookSolver().solve(game).winner(A)).isEqualTo(EVEN);
    assertThatThrownBy(() -> first.justify(A, edgeTo(B)))
        .isInstanceOf(PreconditionException.class)
        .hasMessage("cannot justify: node b has level 3, below its priority 4");
  }

  @Test
  void onceSafeAFlipResetsExactlyWhatReachesIt() {
    Justification safe = first.toBuilder().unjustified(B, EVEN).build();
    assertThat(safe.checkSafe()).isEmpty();
    Justification next = safe.justify(D, edgeTo(C));
    assertThat(next.hypothesis(D)).isEqualTo(ODD);
    assertThat(next.level(D)).isEqualTo(Justification.INFINITY);
    assertThat(next.directJustification(C)).contains(edgeTo(C));
    assertThat(next.determinedGame().parameters())
        .isEqualTo(Map.of(A, ODD, B, EVEN, E, ODD, F, EVEN));
    assertThat(next.checkSafe()).isEmpty();
    assertThat(next.size()).isGreaterThan(safe.size());
    assertThat(safe.size()).isLessThan(next.size()).isEqualByComparingTo(safe.size());
  }

  @Test
  void eachCheckNamesTheOffendingNode() {
    Justification.Builder empty = Justification.builder(game);
    assertThat(empty.build().checkSafe()).isEmpty();
    assertThat(empty.unjustified(E, EVEN).build().checkSafe())
        .contains(new Violation(E, "node e is unjustified, but not given its default winner"));
    assertThat(first.toBuilder().justified(F, edgeTo(E), EVEN).build().checkWeaklyWinning())
        .contains(new Violation(F, "to be won by Even, node f needs all its edges"));
    assertThat(first.toBuilder().justified(E, allEdges(), EVEN).build().checkWeaklyWinning())
        .contains(new Violation(E, "to be won by Even, node e needs exactly one edge"));
    assertThatThrownBy(() -> empty.justified(A, edgeTo(F), ODD)).hasMessageContaining("no edge");
    assertThatThrownBy(() -> edgeTo(-1)).hasMessageContaining("no node -1");
  }
}
