package org.paritykit.bes;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A random system over three small sorts, as text and as Java that knows nothing of the kit's data.
 * A value is a number below 3: a Nat, a colour, or 0 or 1 for a Bool.
 */
final class RandomParameterisedSystem {
  private static final String DATA =
      """
      sort Colour = struct red | green | blue;
           Box = struct empty | full(Nat, Colour);
      map choose: Colour # Nat # Nat # Nat -> Nat; small: Nat -> Bool;
      var c: Colour; x, y, z: Nat;
      eqn choose(c, x, x, x) = x;
          choose(red, x, y, z) = x; choose(green, x, y, z) = y; choose(blue, x, y, z) = z;
          small(x) = x < 3;
      """;

  private enum Kind {
    NAT("Nat", "0", "1", "2"),
    COLOUR("Colour", "red", "green", "blue"),
    BOOL("Bool", "false", "true");

    final String sort;
    final ImmutableList<String> values;

    Kind(String sort, String... values) {
      this.sort = sort;
      this.values = ImmutableList.copyOf(values);
    }
  }

  private record Name(String text, Kind kind) {}

  private record Data(String text, ToIntFunction<Map<String, Integer>> value) {}

  private record Formula(String text, Function<Map<String, Integer>, Expression<String>> meaning) {}

  private final Random random;
  private final List<List<Name>> parameters = new ArrayList<>();
  private final SystemBuilder<String> expanded = EquationSystem.builder();
  private int boundCount;

  final String text;

  /** Every instance, reachable or not, with its value. */
  final Map<String, Boolean> values;

  RandomParameterisedSystem(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      List<Name> all =
          new ArrayList<>(
              List.of(
                  new Name("m", Kind.NAT),
                  new Name("n", Kind.NAT),
                  new Name("k", Kind.COLOUR),
                  new Name("b", Kind.BOOL)));
      Collections.shuffle(all, random);
      parameters.add(all.subList(0, random.nextInt(4)));
    }
    StringBuilder written = new StringBuilder(DATA + "pbes\n");
    for (int equation = 0; equation < parameters.size(); equation++) {
      List<Name> own = parameters.get(equation);
      Sign sign = random.nextBoolean() ? Sign.MU : Sign.NU;
      Formula side = formula(own, 3, false);
      written.append(sign == Sign.MU ? "mu " : "nu ");
      written.append(
          applied(equation, own.stream().map(name -> name.text + ": " + name.kind.sort).toList()));
      written.append(" = ").append(side.text).append(";\n");
      for (List<String> arguments :
          Lists.cartesianProduct(own.stream().map(name -> name.kind.values).toList())) {
        Map<String, Integer> scope = new HashMap<>();
        own.forEach(
            name -> scope.put(name.text, name.kind.values.indexOf(arguments.get(scope.size()))));
        expanded.add(sign, applied(equation, arguments), side.meaning.apply(scope));
      }
    }
    values = Systems.solve(expanded.build()).values();
    text = written + "init " + anyInstance() + ";\n";
  }

  String anyInstance() {
    return any(List.copyOf(values.keySet()));
  }

  private static String applied(int equation, List<String> arguments) {
    return "X" + equation + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private Formula formula(List<Name> scope, int depth, boolean isNegated) {
    return switch (random.nextInt(depth == 0 ? 3 : 10)) {
      case 0 -> condition(scope);
      case 1, 2 -> isNegated ? negated(instance(scope)) : instance(scope);
      case 3 -> negated(formula(scope, depth - 1, !isNegated));
      case 4 -> {
        Formula premise = formula(scope, depth - 1, !isNegated);
        Formula conclusion = formula(scope, depth - 1, isNegated);
        yield new Formula(
            "(" + premise.text + " => " + conclusion.text + ")",
            at -> premise.meaning.apply(at).implies(conclusion.meaning.apply(at)));
      }
      case 5 ->
          junction(
              random.nextBoolean(),
              List.of(formula(scope, depth - 1, isNegated), formula(scope, depth - 1, isNegated)));
      case 6, 7 -> guarded(scope, depth, isNegated);
      default -> quantified(scope, depth, isNegated);
    };
  }

  /** Many operands with a guard each, as mCRL2 writes them. */
  private Formula guarded(List<Name> scope, int depth, boolean isNegated) {
    boolean isAnd = random.nextBoolean();
    List<Formula> operands = new ArrayList<>();
    for (int count = 2 + random.nextInt(8); count > 0; count--) {
      Formula guard = junction(true, List.of(equality(scope), condition(scope)));
      operands.add(
          junction(
              !isAnd,
              List.of(isAnd ? negated(guard) : guard, formula(scope, depth / 2, isNegated))));
    }
    return junction(isAnd, operands);
  }

  private Formula quantified(List<Name> scope, int depth, boolean isNegated) {
    boolean isUniversal = random.nextBoolean();
    Name bound = new Name("q" + boundCount++ % 3, any(List.of(Kind.values())));
    List<Name> inner = new ArrayList<>(scope);
    inner.removeIf(name -> name.text.equals(bound.text));
    inner.add(bound);
    Formula body = formula(inner, depth - 1, isNegated);
    String limit =
        bound.kind == Kind.NAT
            ? any(List.of("val(#<3)", "small(#)", "val(# in [2, 0, 1])")).replace("#", bound.text)
            : "true";
    String head = (isUniversal ? "forall " : "exists ") + bound.text + ": " + bound.kind.sort;
    return new Formula(
        "(" + head + ". " + limit + (isUniversal ? " => " : " && ") + body.text + ")",
        at -> {
          List<Expression<String>> each = new ArrayList<>();
          for (int value = 0; value < bound.kind.values.size(); value++) {
            Map<String, Integer> with = new HashMap<>(at);
            with.put(bound.text, value);
            each.add(body.meaning.apply(with));
          }
          return isUniversal ? new Expression.And<>(each) : new Expression.Or<>(each);
        });
  }

  private static Formula negated(Formula operand) {
    return new Formula("!" + operand.text, at -> operand.meaning.apply(at).negate());
  }

  private static Formula junction(boolean isAnd, List<Formula> operands) {
    return new Formula(
        operands.stream().map(Formula::text).collect(joining(isAnd ? " && " : " || ", "(", ")")),
        at -> {
          List<Expression<String>> each =
              operands.stream().map(one -> one.meaning.apply(at)).toList();
          return isAnd ? new Expression.And<>(each) : new Expression.Or<>(each);
        });
  }

  private Formula instance(List<Name> scope) {
    int equation = random.nextInt(parameters.size());
    List<Name> formals = parameters.get(equation);
    List<Data> arguments =
        formals.stream()
            .map(
                name ->
                    scope.contains(name) && random.nextBoolean()
                        ? use(name)
                        : data(name.kind, scope, 1))
            .toList();
    return new Formula(
        applied(equation, arguments.stream().map(Data::text).toList()),
        at ->
            Expression.variable(
                applied(
                    equation,
                    IntStream.range(0, formals.size())
                        .mapToObj(
                            index ->
                                formals
                                    .get(index)
                                    .kind
                                    .values
                                    .get(arguments.get(index).value.applyAsInt(at)))
                        .toList())));
  }

  private Formula condition(List<Name> scope) {
    return val(data(Kind.BOOL, scope, 2));
  }

  /** Compares the innermost variable, so that alternatives all give it a value. */
  private Formula equality(List<Name> scope) {
    if (scope.isEmpty()) {
      return condition(scope);
    }
    Name last = scope.get(scope.size() - 1);
    return val(binary(use(last), " == ", data(last.kind, scope, 1), (x, y) -> x == y ? 1 : 0));
  }

  private static Formula val(Data data) {
    return new Formula(
        "val(" + data.text + ")", at -> Expression.constant(data.value.applyAsInt(at) == 1));
  }

  private static Data use(Name name) {
    return new Data(name.text, at -> at.get(name.text));
  }

  private static Data binary(Data left, String operator, Data right, IntBinaryOperator meaning) {
    return new Data(
        "(" + left.text + operator + right.text + ")",
        at -> meaning.applyAsInt(left.value.applyAsInt(at), right.value.applyAsInt(at)));
  }

  private Data data(Kind kind, List<Name> scope, int depth) {
    List<Name> names = scope.stream().filter(name -> name.kind == kind).toList();
    if (depth == 0 || random.nextInt(3) == 0) {
      int value = random.nextInt(kind.values.size());
      return names.isEmpty() || random.nextInt(4) == 0
          ? new Data(kind.values.get(value), at -> value)
          : use(any(names));
    }
    Function<Kind, Data> part = of -> data(of, scope, depth - 1);
    if (kind == Kind.COLOUR || random.nextInt(4) == 0) {
      return selected(
          "if", part.apply(Kind.BOOL), List.of(part.apply(kind), part.apply(kind)), true);
    }
    if (kind == Kind.NAT) {
      return random.nextBoolean()
          ? selected(
              "choose",
              part.apply(Kind.COLOUR),
              List.of(part.apply(kind), part.apply(kind), part.apply(kind)),
              false)
          : binary(
              binary(part.apply(kind), " + ", part.apply(kind), Integer::sum),
              " mod ",
              new Data("3", at -> 3),
              (x, y) -> x % y);
    }
    return switch (random.nextInt(5)) {
      case 0 -> binary(part.apply(Kind.NAT), " < ", part.apply(Kind.NAT), (x, y) -> x < y ? 1 : 0);
      case 1 -> binary(part.apply(kind), " => ", part.apply(kind), (x, y) -> x <= y ? 1 : 0);
      case 2 -> binary(box(part), " == ", box(part), (x, y) -> x == y ? 1 : 0);
      case 3 ->
          binary(
              part.apply(Kind.COLOUR), " != ", part.apply(Kind.COLOUR), (x, y) -> x != y ? 1 : 0);
      default ->
          binary(part.apply(Kind.NAT), " == ", part.apply(Kind.NAT), (x, y) -> x == y ? 1 : 0);
    };
  }

  private Data box(Function<Kind, Data> part) {
    Data pair = binary(part.apply(Kind.NAT), ", ", part.apply(Kind.COLOUR), (x, y) -> 3 * x + y);
    return random.nextInt(5) == 0
        ? new Data("empty", at -> -1)
        : new Data("full" + pair.text, pair.value);
  }

  private static Data selected(
      String function, Data selector, List<Data> cases, boolean isTrueFirst) {
    return new Data(
        function
            + "("
            + selector.text
            + ", "
            + cases.stream().map(Data::text).collect(joining(", "))
            + ")",
        at -> {
          int place = selector.value.applyAsInt(at);
          return cases.get(isTrueFirst ? 1 - place : place).value.applyAsInt(at);
        });
  }
}
