package org.paritykit.mucalc.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.paritykit.mucalc.lts.Lts;
import org.paritykit.mucalc.lts.LtsBuilder;

/**
 * A seeded random formula, with its meaning on a random model by the book: fixpoints by iteration
 * over sets of states, quantifiers and parameters by expansion. It shares no code with the checker.
 *
 * <p>Labels and guards mention only the numbers 0 to 2, and variables are only compared for
 * equality with each other, so expanding {@code Nat} to a few more values than that is exact.
 */
public final class RandomFormula {
  private static final int STATES = 4;
  private static final int ALL = (1 << STATES) - 1;
  private static final int MOST_VARIABLES = 3;
  private static final int VALUES = 3 + MOST_VARIABLES;

  private final Random random;
  private final boolean withData;
  private final List<Edge> edges = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final List<Recursion> recursions = new ArrayList<>();
  private final Map<String, Integer> values = new HashMap<>();
  private final Part<ToIntFunction<Void>> formula;

  public RandomFormula(long seed, boolean withData) {
    this.random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.withData = withData;
    for (int count = 3 + random.nextInt(8); count > 0; count--) {
      edges.add(new Edge(pick(STATES), pick(2) == 0 ? "a" : "b", pick(3), pick(STATES)));
    }
    this.formula = state(3 + pick(4), false);
  }

  public String text() {
    return formula.text();
  }

  public Lts model() {
    LtsBuilder builder = Lts.builder().addState(STATES - 1);
    edges.forEach(e -> builder.addTransition(e.from(), e.name() + "(" + e.value() + ")", e.to()));
    return builder.build();
  }

  /** Returns whether the formula holds in state 0. */
  public boolean holds() {
    return (states(formula) & 1) != 0;
  }

  private static int states(Part<ToIntFunction<Void>> part) {
    return part.meaning().applyAsInt(null);
  }

  private static Part<ToIntFunction<Void>> part(String text, ToIntFunction<Void> meaning) {
    return new Part<>(text, meaning);
  }

  private int pick(int bound) {
    return random.nextInt(bound);
  }

  private Part<ToIntFunction<Void>> state(int depth, boolean negated) {
    int choice = depth == 0 ? -1 : pick(withData ? 13 : 9);
    return switch (choice) {
      case 0 -> {
        var operand = state(depth - 1, !negated);
        yield part("!" + operand.text(), v -> ALL & ~states(operand));
      }
      case 1 -> binary(state(depth - 1, negated), "&&", state(depth - 1, negated), (p, q) -> p & q);
      case 2 -> binary(state(depth - 1, negated), "||", state(depth - 1, negated), (p, q) -> p | q);
      case 3 ->
          binary(state(depth - 1, !negated), "=>", state(depth - 1, negated), (p, q) -> ~p | q);
      case 4, 5, 6 -> modality(depth, negated);
      case 7, 8 -> fixpoint(depth, negated);
      case 9 -> binary(guard(), "&&", state(depth - 1, negated), (p, q) -> p & q);
      case 10, 11, 12 ->
          variables.size() < MOST_VARIABLES ? quantifier(depth, negated) : modality(depth, negated);
      default -> leaf(negated);
    };
  }

  private static Part<ToIntFunction<Void>> binary(
      Part<ToIntFunction<Void>> left,
      String symbol,
      Part<ToIntFunction<Void>> right,
      IntBinaryOperator operator) {
    return part(
        "(" + left.text() + " " + symbol + " " + right.text() + ")",
        v -> ALL & operator.applyAsInt(states(left), states(right)));
  }

  private Part<ToIntFunction<Void>> leaf(boolean negated) {
    if (!recursions.isEmpty() && pick(4) > 0) {
      Recursion recursion = recursions.get(pick(recursions.size()));
      if (recursion.negated() == negated) {
        String argument = term();
        return recursion.sets().length == 1
            ? part(recursion.name(), v -> recursion.sets()[0])
            : part(
                recursion.name() + "(min(2, " + argument + "))",
                v -> recursion.sets()[Math.min(2, value(argument))]);
      }
    }
    boolean constant = random.nextBoolean();
    return withData && pick(2) == 0 ? guard() : part("" + constant, v -> constant ? ALL : 0);
  }

  private String term() {
    return variables.isEmpty() || pick(4) == 0
        ? String.valueOf(pick(3))
        : variables.get(pick(variables.size()));
  }

  private int value(String term) {
    return values.containsKey(term) ? values.get(term) : Integer.parseInt(term);
  }

  private Part<ToIntFunction<Void>> guard() {
    String left = term();
    String right = term();
    int bound = pick(3);
    return switch (pick(3)) {
      case 0 -> part("val(" + left + " <= " + bound + ")", v -> value(left) <= bound ? ALL : 0);
      case 1 ->
          part("val(" + left + " == " + right + ")", v -> value(left) == value(right) ? ALL : 0);
      default ->
          part("val(" + left + " != " + right + ")", v -> value(left) != value(right) ? ALL : 0);
    };
  }

  private Part<ToIntFunction<Void>> quantifier(int depth, boolean negated) {
    boolean isAll = random.nextBoolean();
    String name = enter();
    var body = state(depth - 1, negated);
    variables.remove(name);
    return part(
        (isAll ? "(forall " : "(exists ") + name + ": Nat. " + body.text() + ")",
        v -> expand(name, isAll, () -> states(body)));
  }

  private String enter() {
    String name = "n" + variables.size();
    variables.add(name);
    return name;
  }

  private int expand(String name, boolean isAll, Supplier<Integer> body) {
    int result = isAll ? ALL : 0;
    for (int value = 0; value < VALUES; value++) {
      values.put(name, value);
      result = isAll ? result & body.get() : result | body.get();
    }
    return result;
  }

  private Part<ToIntFunction<Void>> fixpoint(int depth, boolean negated) {
    boolean isNu = random.nextBoolean();
    boolean hasParameter = withData && variables.size() < MOST_VARIABLES && pick(3) == 0;
    int first = hasParameter ? pick(3) : 0;
    String parameter = hasParameter ? enter() : "unused";
    var recursion = new Recursion("X" + recursions.size(), negated, new int[hasParameter ? 3 : 1]);
    recursions.add(recursion);
    var body = state(depth - 1, negated);
    recursions.remove(recursion);
    variables.remove(parameter);
    String head =
        recursion.name() + (hasParameter ? "(" + parameter + ": Nat = " + first + ")" : "");
    return part(
        (isNu ? "(nu " : "(mu ") + head + ". " + body.text() + ")",
        v -> iterate(recursion.sets(), isNu, parameter, body)[first]);
  }

  private int[] iterate(
      int[] sets, boolean isNu, String parameter, Part<ToIntFunction<Void>> body) {
    Arrays.fill(sets, isNu ? ALL : 0);
    for (int[] before = {}; !Arrays.equals(before, sets); ) {
      before = sets.clone();
      for (int value = 0; value < sets.length; value++) {
        values.put(parameter, value);
        sets[value] = states(body);
      }
    }
    return sets;
  }

  private Part<ToIntFunction<Void>> modality(int depth, boolean negated) {
    var path = regular(pick(3));
    var then = state(depth - 1, negated);
    return random.nextBoolean()
        ? part("<" + path.text() + ">" + then.text(), v -> path.meaning().apply(states(then)))
        : part(
            "[" + path.text() + "]" + then.text(),
            v -> ALL & ~path.meaning().apply(ALL & ~states(then)));
  }

  /** The meaning gives the states from which a path leads into a set. */
  private Part<UnaryOperator<Integer>> regular(int depth) {
    if (depth == 0) {
      var action = action(pick(3));
      return new Part<>(action.text(), into -> before(action.meaning(), into));
    }
    var left = regular(depth - 1);
    var right = regular(pick(depth));
    UnaryOperator<Integer> one = left.meaning();
    UnaryOperator<Integer> other = right.meaning();
    String both = "(" + left.text() + " %s " + right.text() + ")";
    return switch (pick(4)) {
      case 0 -> new Part<>(both.replace("%s", "."), into -> one.apply(other.apply(into)));
      case 1 -> new Part<>(both.replace("%s", "+"), into -> one.apply(into) | other.apply(into));
      case 2 -> new Part<>(left.text() + "*", into -> closure(one, into));
      default -> new Part<>("(" + left.text() + "+)", into -> one.apply(closure(one, into)));
    };
  }

  private static int closure(UnaryOperator<Integer> step, int into) {
    int larger = into | step.apply(into);
    return larger == into ? into : closure(step, larger);
  }

  private int before(BiPredicate<String, Integer> action, int into) {
    int from = 0;
    for (Edge edge : edges) {
      if (((into >> edge.to()) & 1) != 0 && action.test(edge.name(), edge.value())) {
        from |= 1 << edge.from();
      }
    }
    return from;
  }

  private Part<BiPredicate<String, Integer>> action(int depth) {
    if (depth == 0) {
      String name = pick(2) == 0 ? "a" : "b";
      String term = term();
      return pick(4) == 0
          ? new Part<>("true", (n, v) -> true)
          : new Part<>(name + "(" + term + ")", (n, v) -> n.equals(name) && v == value(term));
    }
    if (withData && variables.size() < MOST_VARIABLES && pick(3) == 0) {
      String name = enter();
      var body = action(depth - 1);
      variables.remove(name);
      return new Part<>(
          "(exists " + name + ": Nat. " + body.text() + ")",
          (n, v) -> expand(name, false, () -> body.meaning().test(n, v) ? ALL : 0) != 0);
    }
    var left = action(depth - 1);
    var right = action(0);
    String both = "(" + left.text() + " %s " + right.text() + ")";
    return switch (pick(3)) {
      case 0 -> new Part<>("!" + left.text(), left.meaning().negate());
      case 1 -> new Part<>(both.replace("%s", "&&"), left.meaning().and(right.meaning()));
      default -> new Part<>(both.replace("%s", "||"), left.meaning().or(right.meaning()));
    };
  }

  private record Edge(int from, String name, int value, int to) {}

  private record Part<T>(String text, T meaning) {}

  @SuppressWarnings("ArrayRecordComponent") // Told apart by its name.
  private record Recursion(String name, boolean negated, int[] sets) {}
}
