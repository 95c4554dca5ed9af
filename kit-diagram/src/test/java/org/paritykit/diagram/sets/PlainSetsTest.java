package org.paritykit.diagram.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paritykit.diagram.sets.Relations.ANY;
import static org.paritykit.diagram.sets.Relations.SAME;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each operation on diagrams gives what it gives on plain sets of lists. */
class PlainSetsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final int VALUES = 3;

  private record Move(List<Integer> from, List<Integer> to) {
    Set<List<Integer>> targets(List<Integer> source) {
      List<Integer> target = new ArrayList<>();
      for (int level = 0; level < source.size(); level++) {
        if (from.get(level) != ANY && !from.get(level).equals(source.get(level))) {
          return Set.of();
        }
        target.add(to.get(level) == SAME ? source.get(level) : to.get(level));
      }
      return Set.of(target);
    }
  }

  /** Two random sets and some moves. With every other seed, garbage goes at every chance. */
  private static final class Sample {
    final SplittableRandom random;
    final Forest forest = new Forest(busy -> {});
    final Relations relations = new Relations(forest);
    final int levels;
    final Set<List<Integer>> one = new HashSet<>();
    final Set<List<Integer>> other = new HashSet<>();
    final List<Move> moves = new ArrayList<>();

    Sample(int seed) {
      random = new SplittableRandom(seed);
      levels = 2 + random.nextInt(4);
      if (seed % 2 == 0) {
        forest.collectEagerly();
      }
      IntStream.range(0, random.nextInt(8)).forEach(any -> one.add(vector(0)));
      IntStream.range(0, random.nextInt(120)).forEach(any -> other.add(vector(0)));
      IntStream.range(0, random.nextInt(12)).forEach(any -> moves.add(move()));
    }

    Move move() {
      return new Move(vector(65), vector(65));
    }

    List<Integer> vector(int percentOpen) {
      return IntStream.range(0, levels)
          .mapToObj(level -> random.nextInt(100) < percentOpen ? ANY : random.nextInt(VALUES))
          .toList();
    }

    int set(Set<List<Integer>> vectors) {
      int scope = forest.scope();
      int set = Forest.EMPTY;
      for (List<Integer> vector : vectors) {
        set = forest.union(set, Vectors.setOf(forest, Ints.toArray(vector)));
      }
      forest.release(scope, set);
      return set;
    }

    int relation(List<Move> some) {
      int[] all = IntStream.range(0, levels).toArray();
      return relations.unionOf(
          some.stream()
              .mapToInt(move -> relations.move(all, Ints.toArray(move.from), Ints.toArray(move.to)))
              .toArray());
    }

    Set<List<Integer>> image(Set<List<Integer>> sources) {
      Set<List<Integer>> targets = new HashSet<>();
      sources.forEach(source -> moves.forEach(move -> targets.addAll(move.targets(source))));
      return targets;
    }

    Set<List<Integer>> preimage(Set<List<Integer>> targets) {
      return Sets.filter(
          other, source -> image(Set.of(source)).stream().anyMatch(targets::contains));
    }

    Set<List<Integer>> listed(int set, int length) {
      Set<List<Integer>> found = new HashSet<>();
      Vectors.forEach(forest, set, new int[length], 0, v -> found.add(List.copyOf(Ints.asList(v))));
      return found;
    }

    void assertHolds(int set, Set<List<Integer>> expected) {
      assertThat(listed(set, levels)).isEqualTo(new HashSet<>(expected));
      assertThat(set).as("equal sets are one node").isEqualTo(set(expected));
      assertThat(Counting.size(forest, set)).isEqualTo(expected.size());
      assertThat(Counting.roughSize(forest, set)).isEqualTo(expected.size());
    }
  }

  private static void forAllSamples(Consumer<Sample> test) {
    for (int seed = 0; seed < SEEDS; seed++) {
      try {
        test.accept(new Sample(seed));
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
  }

  private static Set<List<Integer>> closure(
      Set<List<Integer>> start, UnaryOperator<Set<List<Integer>>> step) {
    Set<List<Integer>> all = new HashSet<>(start);
    return all.addAll(step.apply(start)) ? closure(all, step) : all;
  }

  @Test
  void unitesSubtractsAndIntersects() {
    forAllSamples(
        s -> {
          int one = s.set(s.one);
          int other = s.set(s.other);
          s.assertHolds(s.forest.union(one, other), Sets.union(s.one, s.other));
          s.assertHolds(s.forest.minus(other, one), Sets.difference(s.other, s.one));
          s.assertHolds(s.forest.intersection(one, other), Sets.intersection(s.one, s.other));
          for (List<Integer> vector : s.one) {
            assertThat(Vectors.contains(s.forest, other, Ints.toArray(vector)))
                .isEqualTo(s.other.contains(vector));
          }
        });
  }

  @Test
  void takesOneMoveEitherWay() {
    forAllSamples(
        s -> {
          int moves = s.relation(s.moves);
          s.assertHolds(new Image(s.forest, s.levels).of(s.set(s.other), moves), s.image(s.other));
          s.assertHolds(
              new Preimage(s.forest, s.levels).of(s.set(s.other), s.set(s.one), moves),
              s.preimage(s.one));
        });
  }

  @Test
  void takesTheMovesOfOneVector() {
    forAllSamples(
        s -> {
          int moves = s.relation(s.moves);
          for (List<Integer> source : s.one) {
            Set<List<Integer>> found = new HashSet<>();
            Vectors.forEachTarget(
                s.forest, moves, Ints.toArray(source), v -> found.add(List.copyOf(Ints.asList(v))));
            assertThat(found).isEqualTo(s.image(Set.of(source)));
          }
        });
  }

  @Test
  void multipliesRelationsThatReadTheSameLevels() {
    forAllSamples(
        s -> {
          List<Move> tests =
              List.of(new Move(s.vector(60), s.vector(100)), new Move(s.vector(60), s.vector(100)));
          Set<List<Integer>> passing =
              Sets.filter(s.other, v -> tests.stream().anyMatch(t -> !t.targets(v).isEmpty()));
          int moves = s.relation(s.moves);
          Image image = new Image(s.forest, s.levels);
          for (int filter : new int[] {s.relation(tests), s.relations.filter(s.set(passing))}) {
            s.assertHolds(
                image.of(s.set(s.other), s.relations.product(filter, moves)), s.image(passing));
          }
        });
  }

  @Test
  void saturatesEitherWay() {
    forAllSamples(
        s -> {
          int moves = s.relation(s.moves);
          s.assertHolds(
              new Saturation(s.forest, s.levels, moves, null).from(s.set(s.one)),
              closure(s.one, s::image));
          s.assertHolds(
              new BackwardSaturation(s.forest, s.levels, new Preimage(s.forest, s.levels))
                  .to(s.set(s.one), s.set(s.other), moves),
              closure(s.one, s::preimage));
        });
  }

  @Test
  void saturatesWithMovesThatItLearnsOnTheWay() {
    forAllSamples(
        s -> {
          List<Move> blind =
              s.moves.stream().filter(m -> m.from.stream().allMatch(v -> v == ANY)).toList();
          Set<Move> untold = new HashSet<>(s.moves);
          List<Move> news = new ArrayList<>();
          Saturation.Learner learner =
              new Saturation.Learner() {
                @Override
                public boolean watches(int level) {
                  return true;
                }

                @Override
                public void reached(int level, int value, int child) {
                  for (Move move : s.moves) {
                    if (move.from.get(level) == value && untold.remove(move)) {
                      news.add(move);
                    }
                  }
                }

                @Override
                public int newMoves() {
                  int relation = s.relation(news);
                  news.clear();
                  return relation;
                }
              };
          s.assertHolds(
              new Saturation(s.forest, s.levels, s.relation(blind), learner).from(s.set(s.one)),
              closure(s.one, s::image));
        });
  }

  @Test
  void projects() {
    forAllSamples(
        s -> {
          int[] kept = IntStream.range(0, s.levels).filter(any -> s.random.nextBoolean()).toArray();
          int[] required = Ints.toArray(s.vector(70));
          Set<List<Integer>> expected = new HashSet<>();
          for (List<Integer> vector : s.other) {
            List<Integer> part = IntStream.of(kept).mapToObj(vector::get).toList();
            if (IntStream.range(0, kept.length)
                .allMatch(at -> required[at] == ANY || required[at] == part.get(at))) {
              expected.add(part);
            }
          }
          Projection projection = new Projection(s.forest);
          int found = projection.of(s.set(s.other), projection.pattern(kept, required, 0));
          assertThat(s.listed(found, kept.length)).isEqualTo(expected);
        });
  }

  @Test
  void copiesWithAnotherLastLevel() {
    forAllSamples(
        s -> {
          int last = s.levels - 1;
          Forest second = new Forest(busy -> {});
          int copy = Rewriting.copy(s.forest, s.set(s.other), second);
          int zero = Vectors.setOfValues(s.forest, last, new int[] {0});
          Set<List<Integer>> expected = new HashSet<>();
          for (List<Integer> vector : s.other) {
            expected.add(withLast(vector, 0));
          }
          s.assertHolds(Rewriting.replace(second, copy, last, s.forest, any -> zero), expected);
        });
  }

  @Test
  void countsEachMoveOnceByItsLabel() {
    forAllSamples(
        s -> {
          s.moves.replaceAll(
              move -> new Move(withLast(move.from, ANY), withLast(move.to, s.random.nextInt(2))));
          Set<List<Integer>> states = new HashSet<>();
          s.other.forEach(vector -> states.add(withLast(vector, 0)));
          states.add(withLast(s.vector(0), 0));
          int[] expected = new int[2];
          for (List<Integer> state : states) {
            s.image(Set.of(state)).forEach(target -> expected[target.get(s.levels - 1)]++);
          }
          int set = s.set(states);
          int moves = s.relation(s.moves);
          assertThat(MoveCounting.byLabel(s.forest, set, moves, s.levels, 2))
              .containsExactly(BigInteger.valueOf(expected[0]), BigInteger.valueOf(expected[1]));
          assertThat(s.relations.writtenFrom(set, moves, s.levels - 1).stream().toArray())
              .isEqualTo(IntStream.of(0, 1).filter(label -> expected[label] > 0).toArray());
        });
  }

  private static List<Integer> withLast(List<Integer> vector, int value) {
    List<Integer> changed = new ArrayList<>(vector);
    changed.set(vector.size() - 1, value);
    return changed;
  }
}
