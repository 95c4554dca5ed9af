package org.paritykit.diagram.binary;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paritykit.model.run.Settings;

/** Random operations, done on diagrams and on sets that list their letters. */
class PlainSetsTest {
  private static final int VARIABLES = 7;
  private static final int LETTERS = 1 << VARIABLES;

  private record Both(int diagram, BitSet letters) {}

  private record Operation(IntSupplier onDiagrams, IntPredicate onLetters) {}

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void diagramsAgreeWithThem(boolean isStressed) {
    for (int seed = 0; seed < 40; seed++) {
      Trial trial = new Trial(seed, isStressed);
      for (int step = 0; step < 120; step++) {
        trial.step();
      }
      trial.checkAll();
    }
  }

  private static final class Trial {
    final String name;
    final Random random;
    final Diagrams diagrams;
    final List<Both> sets = new ArrayList<>();

    /** These remember their results from one scope to the next. */
    final Combination xor;

    final IntUnaryOperator rotation;
    final IntUnaryOperator withoutFirstTwo;

    Trial(int seed, boolean isStressed) {
      name = "seed " + seed;
      random = new Random(seed * 0x9e3779b97f4a7c15L);
      diagrams = new Diagrams(Settings.defaults(), 8, isStressed);
      diagrams.arrange(2, new int[] {2, 0, 1});
      xor = Combination.from(Diagrams.LEAF, diagrams, (one, other) -> one ^ other);
      Walks walks = new Walks(diagrams);
      rotation = walks.substitution(variable -> diagrams.literal((variable + 1) % VARIABLES, true));
      withoutFirstTwo = walks.without(bits(3), diagrams::or);
      for (int variable = 0; variable < VARIABLES; variable++) {
        int bit = 1 << variable;
        sets.add(new Both(diagrams.literal(variable, true), where(letter -> (letter & bit) != 0)));
      }
    }

    Both any() {
      return sets.get(random.nextInt(sets.size()));
    }

    /** Does an operation outside a scope or within one, and keeps its result or drops it. */
    void step() {
      Operation operation = operation(any(), any(), any(), random.nextInt(VARIABLES));
      BitSet expected = where(operation.onLetters);
      IntSupplier work = operation.onDiagrams;
      switch (random.nextInt(5)) {
        case 0 -> sets.add(new Both(work.getAsInt(), expected));
        case 1 ->
            sets.add(new Both(diagrams.scoped(() -> diagrams.keep(work.getAsInt())), expected));
        case 2 ->
            sets.add(
                new Both(diagrams.restartable(() -> diagrams.keep(work.getAsInt())), expected));
        case 3 -> diagrams.reorder();
        default ->
            assertThat(diagrams.restartable(() -> lettersOf(work.getAsInt())))
                .as(name)
                .isEqualTo(expected);
      }
    }

    Operation operation(Both a, Both b, Both c, int variable) {
      int bit = 1 << variable;
      IntPredicate inA = a.letters::get;
      IntPredicate inB = b.letters::get;
      IntPredicate inC = c.letters::get;
      List<Operation> all =
          List.of(
              new Operation(() -> diagrams.not(a.diagram), inA.negate()),
              new Operation(() -> diagrams.and(a.diagram, b.diagram), inA.and(inB)),
              new Operation(() -> diagrams.without(a.diagram, b.diagram), inA.and(inB.negate())),
              new Operation(
                  () -> diagrams.or(IntList.of(a.diagram, b.diagram, c.diagram)),
                  inA.or(inB).or(inC)),
              new Operation(
                  () -> diagrams.choose(a.diagram, b.diagram, c.diagram),
                  letter -> (inA.test(letter) ? inB : inC).test(letter)),
              new Operation(
                  () -> diagrams.node(variable, a.diagram, b.diagram),
                  letter -> ((letter & bit) == 0 ? inA : inB).test(letter)),
              new Operation(
                  () -> diagrams.restrict(a.diagram, variable, true),
                  letter -> inA.test(letter | bit)),
              new Operation(
                  () -> diagrams.restrict(a.diagram, variable, false),
                  letter -> inA.test(letter & ~bit)),
              new Operation(
                  () -> diagrams.exists(a.diagram, variable),
                  letter -> inA.test(letter) || inA.test(letter ^ bit)),
              new Operation(
                  () -> xor.of(a.diagram, b.diagram),
                  letter -> inA.test(letter) != inB.test(letter)),
              new Operation(
                  () -> rotation.applyAsInt(a.diagram),
                  letter -> inA.test(letter >> 1 | (letter & 1) << (VARIABLES - 1))),
              new Operation(
                  () -> withoutFirstTwo.applyAsInt(a.diagram),
                  letter -> IntStream.range(0, 4).anyMatch(change -> inA.test(letter ^ change))),
              new Operation(
                  () -> diagrams.split(a.diagram, Diagrams.LEAF).get(Diagrams.FALSE),
                  inA.negate()));
      return all.get(random.nextInt(all.size()));
    }

    void checkAll() {
      for (Both set : sets) {
        assertThat(lettersOf(set.diagram)).as(name).isEqualTo(set.letters);
        for (Both other : sets) {
          assertThat(
                  List.of(
                      set.diagram == other.diagram,
                      diagrams.intersect(set.diagram, other.diagram),
                      diagrams.implies(set.diagram, other.diagram)))
              .as(name)
              .isEqualTo(
                  List.of(
                      set.letters.equals(other.letters),
                      set.letters.intersects(other.letters),
                      set.letters.stream().allMatch(other.letters::get)));
        }
      }
      assertThat(IntStream.range(2, 5).map(diagrams::levelOf)).containsOnly(2, 3, 4);
    }

    BitSet lettersOf(int diagram) {
      return where(
          letter -> diagrams.follow(diagram, bits(letter), Diagrams.LEAF) == Diagrams.TRUE);
    }
  }

  private static BitSet bits(long word) {
    return BitSet.valueOf(new long[] {word});
  }

  private static BitSet where(IntPredicate test) {
    BitSet letters = new BitSet();
    IntStream.range(0, LETTERS).filter(test).forEach(letters::set);
    return letters;
  }
}
