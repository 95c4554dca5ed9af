package org.paritykit.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

class CollectorTest {
  private static final Settings SMALL = Settings.defaults().withLimit(Limit.AUTOMATON_SIZE, 1_000);

  /** Says that two words are equal. While one stands above the other, it doubles with each bit. */
  private static int equality(Diagrams diagrams, int first, int bits) {
    int all = Diagrams.TRUE;
    for (int bit = first; bit < first + bits; bit++) {
      int same =
          diagrams.node(
              bit, diagrams.literal(bit + bits, false), diagrams.literal(bit + bits, true));
      all = diagrams.and(all, same);
    }
    return all;
  }

  @Test
  void garbageDoesNotCountAgainstTheLimit() {
    Diagrams diagrams = new Diagrams(SMALL);
    int kept = equality(diagrams, 0, 8);
    IntStream.range(1, 100).forEach(first -> diagrams.scoped(() -> equality(diagrams, first, 8)));
    assertThat(equality(diagrams, 0, 8)).isEqualTo(kept);
    assertThatThrownBy(() -> IntStream.range(1, 100).forEach(first -> equality(diagrams, first, 8)))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void aDiagramThatWasNotKeptIsRefused() {
    Diagrams diagrams = new Diagrams(SMALL, 8, true);
    int dropped = diagrams.scoped(() -> equality(diagrams, 0, 2));
    assertThatThrownBy(() -> diagrams.scoped(() -> diagrams.not(dropped)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void garbageThatIsFoundAgainOutsideAScopeStays() {
    Diagrams diagrams = new Diagrams(SMALL, 8, true);
    int garbage = diagrams.scoped(() -> equality(diagrams, 0, 2));
    assertThat(equality(diagrams, 0, 2)).isEqualTo(garbage);
    assertThat(diagrams.scoped(() -> equality(diagrams, 0, 2))).isEqualTo(garbage);
  }

  @Test
  void aDiagramThatSwellsIsReordered() {
    Diagrams diagrams = new Diagrams(Settings.defaults());
    int equal = diagrams.restartable(() -> diagrams.keep(equality(diagrams, 0, 60)));
    assertThat(diagrams.nodeCount()).isLessThan(100_000);
    BitSet letter = new BitSet();
    letter.set(17);
    assertThat(diagrams.follow(equal, letter, Diagrams.LEAF)).isEqualTo(Diagrams.FALSE);
    letter.set(77);
    assertThat(diagrams.follow(equal, letter, Diagrams.LEAF)).isEqualTo(Diagrams.TRUE);
  }

  @Test
  void noVariableLeavesItsBlockEvenIfThatWouldHelp() {
    Diagrams diagrams = new Diagrams(Settings.defaults());
    diagrams.arrange(0, IntStream.range(0, 8).toArray());
    diagrams.scoped(() -> diagrams.keep(equality(diagrams, 0, 8)));
    diagrams.reorder();
    assertThat(IntStream.range(0, 16)).allMatch(variable -> diagrams.levelOf(variable) == variable);
  }

  @Test
  void workCanBeCancelledAndTheDiagramsStayUsable() {
    Diagrams diagrams = new Diagrams(Settings.defaults());
    int kept = equality(diagrams, 0, 3);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> diagrams.restartable(() -> equality(diagrams, 0, 30)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(equality(diagrams, 0, 3)).isEqualTo(kept);
  }
}
