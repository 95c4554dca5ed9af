package org.paritykit.data;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes random terms over {@link Data#DECLARATIONS}, each with its meaning in plain Java: the
 * naive evaluator that the compiled one is held against.
 */
final class RandomTerms {
  private static final List<String> COLOURS = List.of("red", "green", "blue");
  private static final long[] NUMBERS = {
    0, 1, 2, 3, -1, -2, 7, 46_341, Integer.MAX_VALUE, Integer.MIN_VALUE, 1L << 31, Long.MAX_VALUE
  };

  /** A text, and its value given those of the variables, which are all of sort Int. */
  record Written<T>(String text, Function<Map<String, BigInteger>, T> meaning) {
    T in(Map<String, BigInteger> variables) {
      return meaning.apply(variables);
    }
  }

  private final Random random;
  private final List<String> scope = new ArrayList<>(List.of("i", "j"));

  RandomTerms(int seed) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
  }

  BigInteger anyNumber() {
    return BigInteger.valueOf(NUMBERS[random.nextInt(random.nextBoolean() ? 6 : NUMBERS.length)]);
  }

  private static <T> Written<T> constant(String text, T value) {
    return new Written<>(text, variables -> value);
  }

  private static <A, T> Written<T> of(String form, Written<A> a, Function<A, T> meaning) {
    return new Written<>(form.formatted(a.text), env -> meaning.apply(a.in(env)));
  }

  private static <A, B, T> Written<T> of(
      String form, Written<A> a, Written<B> b, BiFunction<A, B, T> meaning) {
    return new Written<>(
        form.formatted(a.text, b.text), env -> meaning.apply(a.in(env), b.in(env)));
  }

  private static <T> Written<T> choice(Written<Boolean> test, Written<T> a, Written<T> b) {
    return new Written<>(
        "if(%s, %s, %s)".formatted(test.text, a.text, b.text),
        env -> (test.in(env) ? a : b).in(env));
  }

  /** Writes a term with one more variable; its meaning is a function of that variable. */
  private <T> Written<Function<BigInteger, T>> binding(String name, Supplier<Written<T>> writer) {
    scope.add(name);
    Written<T> body = writer.get();
    scope.remove(name);
    return new Written<>(
        body.text,
        env ->
            value -> {
              Map<String, BigInteger> inner = new HashMap<>(env);
              inner.put(name, value);
              return body.in(inner);
            });
  }

  private String newName() {
    return "v" + scope.size();
  }

  private int pick(int depth, int leaves, int forms) {
    return random.nextInt(depth <= 0 ? leaves : forms);
  }

  Written<BigInteger> number(int depth) {
    int d = depth - 1;
    BigInteger some = anyNumber();
    BigInteger divisor = some.abs().add(ONE);
    String variable = scope.get(random.nextInt(scope.size()));
    String name = newName();
    return switch (pick(depth, 2, 15)) {
      case 0 -> constant("(" + some + ")", some);
      case 1 -> new Written<>(variable, env -> env.get(variable));
      case 2 -> of("(%s + %s)", number(d), number(d), BigInteger::add);
      case 3 -> of("(%s - %s)", number(d), number(d), BigInteger::subtract);
      case 4 -> of("(%s * %s)", number(d), number(d), BigInteger::multiply);
      case 5 -> of("(%s mod " + divisor + ")", number(d), n -> n.mod(divisor));
      case 6 ->
          of(
              "(%s div " + divisor + ")",
              number(d),
              n -> n.subtract(n.mod(divisor)).divide(divisor));
      case 7 -> of("max(-%s, abs(%s))", number(d), number(d), (a, b) -> a.negate().max(b.abs()));
      case 8 ->
          of(
              "min(succ(%s), pred(%s))",
              number(d), number(d), (a, b) -> a.add(ONE).min(b.subtract(ONE)));
      case 9 -> choice(truth(d), number(d), number(d));
      case 10 -> of("sum_of(%s)", list(d), l -> l.stream().reduce(ZERO, BigInteger::add));
      case 11 ->
          of(
              "(#%s + #%s)",
              list(d), numbers(d), (l, s) -> BigInteger.valueOf((long) l.size() + s.size()));
      case 12 -> of("(%s)(%s)", function(d), colour(d), List::get);
      case 13 -> of("count(%s, %s)", colour(d), bag(d), (c, b) -> b.get(c));
      default ->
          of(
              "(%s whr " + name + " = Real2Int(%s) end)",
              binding(name, () -> number(d)),
              number(0),
              Function::apply);
    };
  }

  Written<Boolean> truth(int depth) {
    int d = depth - 1;
    String name = newName();
    return switch (pick(depth, 2, 13)) {
      case 0 -> of("(%s < %s)", number(d), number(d), (a, b) -> a.compareTo(b) < 0);
      case 1 -> of("(%s == %s)", number(d), number(d), BigInteger::equals);
      case 2 -> of("(%s && !%s)", truth(d), truth(d), (a, b) -> a && !b);
      case 3 -> of("(%s => %s)", truth(d), truth(d), (a, b) -> !a || b);
      case 4 -> of("(%s in %s)", number(d), list(d), (n, l) -> l.contains(n));
      case 5 -> of("(%s in %s)", number(d), numbers(d), (n, s) -> s.contains(n));
      case 6 -> of("(%s in %s)", colour(d), colours(d), (c, s) -> s.contains(c));
      case 7 -> of("(%s <= %s)", numbers(d), numbers(d), (a, b) -> b.containsAll(a));
      case 8 -> of("(%s != %s)", list(d), list(d), (a, b) -> !a.equals(b));
      case 9 -> of("((%s) == (%s))", function(d), function(d), List::equals);
      case 10 -> of("(%s >= %s)", colour(d), colour(d), (a, b) -> a >= b);
      case 11 ->
          of(
              "(forall %1$s: Int. %1$s in %%s => %%s)".formatted(name),
              list(d),
              binding(name, () -> truth(d)),
              (l, p) -> l.stream().allMatch(p::apply));
      default ->
          of(
              "(exists %1$s: Int. %%1$s <= %1$s && %1$s < %%1$s + 2 && %%2$s)".formatted(name),
              number(0),
              binding(name, () -> truth(d)),
              (n, p) -> p.apply(n) || p.apply(n.add(ONE)));
    };
  }

  Written<Integer> colour(int depth) {
    int rank = random.nextInt(3);
    return switch (pick(depth, 1, 3)) {
      case 0 -> constant(COLOURS.get(rank), rank);
      case 1 -> of("colour(box(2, %s))", colour(depth - 1), c -> c);
      default -> choice(truth(depth - 1), colour(depth - 1), colour(depth - 1));
    };
  }

  private static List<BigInteger> joined(List<BigInteger> first, List<BigInteger> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  Written<List<BigInteger>> list(int depth) {
    int d = depth - 1;
    return switch (pick(depth, 2, 6)) {
      case 0 -> constant("[]", List.of());
      case 1 -> of("[%s, %s]", number(d), number(d), (a, b) -> List.of(a, b));
      case 2 -> of("(%s ++ %s)", list(d), list(d), RandomTerms::joined);
      case 3 ->
          of(
              "tail(%s <| %s)",
              list(d), number(d), (l, n) -> joined(l, List.of(n)).subList(1, l.size() + 1));
      case 4 ->
          of(
              "rtail(%s |> %s)",
              number(d), list(d), (n, l) -> joined(List.of(n), l).subList(0, l.size()));
      default ->
          of(
              "insert(%s, %s)",
              number(d),
              list(d),
              (n, l) -> {
                List<BigInteger> longer = new ArrayList<>(l);
                longer.add((int) l.stream().takeWhile(m -> m.compareTo(n) < 0).count(), n);
                return longer;
              });
    };
  }

  private <T> Written<Set<T>> combination(Written<Set<T>> a, Written<Set<T>> b) {
    return switch (random.nextInt(3)) {
      case 0 -> of("(%s + %s)", a, b, Sets::union);
      case 1 -> of("(%s * %s)", a, b, Sets::intersection);
      default -> of("(%s - %s)", a, b, Sets::difference);
    };
  }

  /** Of sort FSet(Int). */
  Written<Set<BigInteger>> numbers(int depth) {
    int d = depth - 1;
    return switch (pick(depth, 2, 5)) {
      case 0 -> of("{%s}", number(d), n -> Set.of(n));
      case 1 -> of("{%s, %s}", number(d), number(d), (a, b) -> ImmutableSet.of(a, b));
      default -> combination(numbers(d), numbers(d));
    };
  }

  /** Of sort Set(Colour). */
  Written<Set<Integer>> colours(int depth) {
    int d = depth - 1;
    Set<Integer> all = Set.of(0, 1, 2);
    return switch (pick(depth, 2, 5)) {
      case 0 -> of("{%s}", colour(d), c -> Set.of(c));
      case 1 ->
          of(
              "{c: Colour | rank(c) < %s}",
              number(d), n -> Sets.filter(all, c -> BigInteger.valueOf(c).compareTo(n) < 0));
      case 2 -> of("(!%s)", colours(d), s -> Sets.difference(all, s));
      default -> combination(colours(d), colours(d));
    };
  }

  private static List<BigInteger> table(IntFunction<BigInteger> result) {
    return IntStream.range(0, 3).mapToObj(result).toList();
  }

  /** Of sort Colour -> Int, as the results for the three colours. */
  Written<List<BigInteger>> function(int depth) {
    int d = depth - 1;
    int at = random.nextInt(3);
    return switch (pick(depth, 2, 4)) {
      case 0 -> constant("rank", table(BigInteger::valueOf));
      case 1 ->
          of(
              "lambda c: Colour. rank(c) * %s",
              number(d), n -> table(c -> BigInteger.valueOf(c).multiply(n)));
      default ->
          of(
              "(%s)[" + COLOURS.get(at) + " -> %s]",
              function(d),
              number(d),
              (f, n) -> table(c -> c == at ? n : f.get(c)));
    };
  }

  /** Of sort Bag(Colour), as the counts of the three colours. */
  Written<List<BigInteger>> bag(int depth) {
    int d = depth - 1;
    return switch (pick(depth, 2, 5)) {
      case 0 ->
          of(
              "{%s: abs(%s)}",
              colour(d), number(d), (at, n) -> table(c -> c == at ? n.abs() : ZERO));
      case 1 -> of("Set2Bag(%s)", colours(d), s -> table(c -> s.contains(c) ? ONE : ZERO));
      case 2 -> of("(%s + %s)", bag(d), bag(d), (a, b) -> table(c -> a.get(c).add(b.get(c))));
      case 3 -> of("(%s * %s)", bag(d), bag(d), (a, b) -> table(c -> a.get(c).min(b.get(c))));
      default ->
          of(
              "(%s - %s)",
              bag(d), bag(d), (a, b) -> table(c -> a.get(c).subtract(b.get(c)).max(ZERO)));
    };
  }

  /** Returns a term of any sort, whose meaning is the plainest text of its value. */
  Map.Entry<String, Written<String>> any(int depth) {
    return switch (random.nextInt(7)) {
      case 0 -> Map.entry("Int", of("%s", number(depth), Object::toString));
      case 1 -> Map.entry("Bool", of("%s", truth(depth), Object::toString));
      case 2 -> Map.entry("List(Int)", of("%s", list(depth), Object::toString));
      case 3 ->
          Map.entry(
              "FSet(Int)",
              of("%s", numbers(depth), s -> braced(s.stream().sorted().map(Object::toString))));
      case 4 ->
          Map.entry(
              "Set(Colour)",
              of("%s", colours(depth), s -> braced(s.stream().sorted().map(COLOURS::get))));
      case 5 ->
          Map.entry(
              "Bag(Colour)",
              of("%s", bag(depth), b -> "{red: %s, green: %s, blue: %s}".formatted(b.toArray())));
      default ->
          Map.entry(
              "Colour -> Int",
              of(
                  "%s",
                  function(depth),
                  f ->
                      "lambda c: Colour. if(c == red, %s, if(c == green, %s, %s))"
                          .formatted(f.toArray())));
    };
  }

  private static String braced(Stream<String> elements) {
    return "{" + String.join(", ", elements.toList()) + "}";
  }
}
