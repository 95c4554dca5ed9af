package org.paritykit.temporal;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A word that ends in a loop, on which LTL is evaluated straight from its definition. */
record Lasso(List<Set<String>> stem, List<Set<String>> loop) {
  static Lasso random(Random random, Collection<String> atoms) {
    Supplier<Set<String>> letter =
        () -> atoms.stream().filter(atom -> random.nextBoolean()).collect(Collectors.toSet());
    return new Lasso(
        Stream.generate(letter).limit(random.nextInt(4)).toList(),
        Stream.generate(letter).limit(1 + random.nextInt(3)).toList());
  }

  boolean satisfies(TemporalFormula<String> formula) {
    return truths(formula)[0];
  }

  private int index(int point) {
    return point < stem.size() ? point : stem.size() + (point - stem.size()) % loop.size();
  }

  private boolean[] truths(TemporalFormula<String> formula) {
    List<boolean[]> operands = formula.operands().stream().map(this::truths).toList();
    boolean[] truths = new boolean[stem.size() + loop.size()];
    IntPredicate left = point -> operands.get(0)[index(point)];
    IntPredicate right = point -> operands.get(operands.size() - 1)[index(point)];
    for (int point = 0; point < truths.length; point++) {
      int now = point;
      truths[now] =
          switch (formula.operator()) {
            case TRUE, AND -> operands.stream().allMatch(operand -> operand[now]);
            case FALSE, OR -> operands.stream().anyMatch(operand -> operand[now]);
            case ATOM ->
                (now < stem.size() ? stem.get(now) : loop.get(now - stem.size()))
                    .contains(formula.atom());
            case NOT -> !left.test(now);
            case IMPLIES -> !left.test(now) || right.test(now);
            case IFF -> left.test(now) == right.test(now);
            case XOR -> left.test(now) != right.test(now);
            case NEXT -> left.test(now + 1);
            case EVENTUALLY -> until(any -> true, right, now);
            case ALWAYS -> !until(any -> true, right.negate(), now);
            case UNTIL -> until(left, right, now);
            case WEAK_UNTIL -> !until(right.negate(), left.or(right).negate(), now);
            case RELEASE -> !until(left.negate(), right.negate(), now);
            case STRONG_RELEASE -> until(right, left.and(right), now);
            case ALL_RUNS, SOME_RUN -> throw new IllegalArgumentException("not LTL");
          };
    }
    return truths;
  }

  private boolean until(IntPredicate before, IntPredicate goal, int from) {
    return IntStream.rangeClosed(from, from + stem.size() + loop.size())
        .anyMatch(point -> goal.test(point) && IntStream.range(from, point).allMatch(before));
  }
}
