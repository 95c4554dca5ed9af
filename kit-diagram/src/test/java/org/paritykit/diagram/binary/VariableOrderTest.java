package org.paritykit.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariableOrderTest {
  private static List<int[]> pairs(int count) {
    return IntStream.range(0, count).mapToObj(n -> new int[] {n, count + n}).toList();
  }

  @Test
  void pairsComeTogether() {
    assertThat(VariableOrder.of(40, pairs(20))).startsWith(0, 20, 1, 21).endsWith(19, 39);
  }

  @Test
  void aHarmlessOrderStays() {
    assertThat(VariableOrder.of(8, pairs(4))).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void aLadderIsClimbedRungByRung() {
    List<int[]> groups = new ArrayList<>();
    IntStream.range(0, 39).filter(n -> n != 19).forEach(n -> groups.add(new int[] {n, n + 1}));
    groups.addAll(pairs(20));
    List<Integer> order = IntStream.of(VariableOrder.of(40, groups)).boxed().toList();
    assertThat(groups)
        .allMatch(group -> Math.abs(order.indexOf(group[0]) - order.indexOf(group[1])) <= 3);
  }

  @Test
  void theSelectLinesOfAMultiplexerComeEarly() {
    List<int[]> terms =
        IntStream.range(0, 16).mapToObj(n -> new int[] {n, 16, 17, 18, 19}).toList();
    assertThat(VariableOrder.of(20, terms)).startsWith(0, 16, 17, 18, 19, 1, 2);
  }
}
