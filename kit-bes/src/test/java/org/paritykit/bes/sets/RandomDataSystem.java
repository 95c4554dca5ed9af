package org.paritykit.bes.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes small finite systems whose parameters are numbers, structs and lists. */
final class RandomDataSystem {
  private static final String DATA =
      """
      sort Pair = struct pair(left: Nat, right: Bool);
           Maybe = struct none | some(it: Nat) | both(one: Pair, other: Bool);
      map put: List(Nat) # Nat # Nat -> List(Nat);
          cut: List(Nat) -> List(Nat);
          total: List(Nat) -> Nat;
      var l: List(Nat); i, v, x: Nat;
      eqn put([], i, v) = [];
          put(x |> l, i, v) = if(i == 0, v |> l, x |> put(l, Int2Nat(i - 1), v));
          cut(l) = if(#l > 3, tail(l), l);
          total([]) = 0;
          total(x |> l) = x + total(l);
      """;

  private static final List<Name> PARAMETERS =
      List.of(
          new Name("m", "Nat"),
          new Name("n", "Nat"),
          new Name("a", "Bool"),
          new Name("b", "Bool"),
          new Name("c", "Bool"),
          new Name("d", "Bool"),
          new Name("e", "Bool"),
          new Name("p", "Pair"),
          new Name("o", "Maybe"),
          new Name("q", "List(Nat)"),
          new Name("r", "List(Nat)"));

  private record Name(String text, String sort) {}

  private final SplittableRandom random;
  private final boolean isPartial;
  private final List<List<Name>> equations = new ArrayList<>();
  private final List<Name> scope = new ArrayList<>();

  private RandomDataSystem(SplittableRandom random, boolean isPartial) {
    this.random = random;
    this.isPartial = isPartial;
  }

  /** If it is partial, some of its data may have no value. */
  static String text(SplittableRandom random, boolean isPartial) {
    return new RandomDataSystem(random, isPartial).write();
  }

  private String write() {
    List<Name> common = PARAMETERS.stream().filter(any -> random.nextBoolean()).toList();
    for (int count = random.nextInt(1, 4); equations.size() < count; ) {
      boolean isAlike = random.nextBoolean();
      equations.add(
          PARAMETERS.stream()
              .filter(name -> common.contains(name) != (!isAlike && random.nextInt(4) == 0))
              .toList());
    }
    StringBuilder text = new StringBuilder(DATA).append("pbes\n");
    for (int number = 0; number < equations.size(); number++) {
      List<Name> parameters = equations.get(number);
      scope.addAll(parameters);
      text.append(random.nextBoolean() ? "mu " : "nu ")
          .append(applied(number, name -> name.text + ": " + name.sort))
          .append(" =\n  ")
          .append(
              number > 0 && random.nextInt(5) == 0
                  ? term("Bool", 0)
                  : summands(random.nextBoolean(), 2))
          .append(";\n");
      scope.clear();
    }
    return text + "init " + applied(0, name -> term(name.sort, 0)) + ";\n";
  }

  private String applied(int equation, Function<Name, String> argument) {
    List<String> arguments = equations.get(equation).stream().map(argument).toList();
    return "X" + equation + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
  }

  private String summands(boolean isAnd, int depth) {
    List<String> operands = new ArrayList<>();
    for (int count = random.nextInt(2, 2 + 2 * depth + 1); operands.size() < count; ) {
      operands.add(side(isAnd, depth));
    }
    return "(" + String.join(isAnd ? " && " : " || ", operands) + ")";
  }

  private String side(boolean isAnd, int depth) {
    String against = isAnd ? " || " : " && ";
    return switch (random.nextInt(depth == 0 ? 7 : 13)) {
      case 0, 1, 2 -> instance();
      case 3, 4, 5 -> "(" + condition() + against + instance() + ")";
      case 6 -> "(" + conditions(random.nextInt(8) == 0 ? 18 : 4, against) + ")";
      case 7 -> summands(!isAnd, depth - 1);
      case 8 -> "(" + condition() + against + summands(isAnd, depth - 1) + ")";
      case 9 ->
          "(" + conditions(random.nextBoolean() ? 18 : 2, against) + against + instance() + ")";
      default -> quantified(isAnd == (random.nextInt(4) > 0), depth);
    };
  }

  private String quantified(boolean isUniversal, int depth) {
    Name variable = new Name("k" + scope.size(), "Nat");
    String bound =
        switch (random.nextInt(6)) {
          case 0, 1 -> " == " + term("Nat", 1);
          case 2 -> " in " + term("List(Nat)", 0);
          case 3 -> " + 1 < 3";
          default -> " < 3";
        };
    scope.add(variable);
    String body = side(random.nextInt(4) > 0 == isUniversal, depth - 1);
    scope.remove(variable);
    return ("(" + (isUniversal ? "forall " : "exists ") + variable.text + ": Nat. ")
        + ("val(" + variable.text + bound + ")" + (isUniversal ? " => " : " && ") + body + ")");
  }

  private String conditions(int count, String between) {
    return Stream.generate(this::condition).limit(count).collect(Collectors.joining(between));
  }

  private String condition() {
    return "val(" + term("Bool", 2) + ")";
  }

  private String instance() {
    return applied(
        random.nextInt(equations.size()),
        name -> scope.contains(name) && random.nextInt(3) > 0 ? name.text : term(name.sort, 2));
  }

  private String term(String sort, int depth) {
    List<Name> names = scope.stream().filter(name -> name.sort.equals(sort)).toList();
    if (!names.isEmpty() && random.nextInt(depth == 0 ? 1 : 4) == 0) {
      return names.get(random.nextInt(names.size())).text;
    }
    List<String> forms = new ArrayList<>(depth == 0 ? constants(sort) : forms(sort));
    if (isPartial && depth > 0 && random.nextInt(8) == 0) {
      forms = partialForms(sort);
    }
    String form = forms.get(random.nextInt(forms.size()));
    Map<Character, String> holes =
        Map.of('N', "Nat", 'B', "Bool", 'P', "Pair", 'M', "Maybe", 'L', "List(Nat)");
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < form.length(); index++) {
      char next = form.charAt(index);
      text.append(holes.containsKey(next) ? term(holes.get(next), depth - 1) : next);
    }
    return text.toString();
  }

  private static List<String> constants(String sort) {
    return switch (sort) {
      case "Nat" -> List.of("0", "1", "2");
      case "Bool" -> List.of("true", "false");
      case "Pair" -> List.of("pair(0, true)", "pair(1, false)");
      case "Maybe" -> List.of("none", "some(1)");
      default -> List.of("[0, 1, 0]", "[2, 0, 0]", "[1]");
    };
  }

  /** A capital stands for a term of a sort. */
  private static List<String> forms(String sort) {
    return switch (sort) {
      case "Nat" ->
          List.of(
              "((N + 1) mod 3)",
              "left(P)",
              "((L ++ [0, 0, 0]) . N)",
              "if(B, N, N)",
              "(total(L) mod 3)",
              "1");
      case "Bool" ->
          List.of(
              "(N == 1)",
              "(N < N)",
              "!B",
              "right(P)",
              "(N in L)",
              "(M == none)",
              "(L == L)",
              "(B && B)",
              "(P == P)",
              "(#L < 3)");
      case "Pair" -> List.of("pair(N, B)", "pair(left(P), B)", "if(B, P, P)");
      case "Maybe" -> List.of("none", "some(N)", "both(P, B)", "if(B, M, M)");
      default -> List.of("put(L, N, N)", "put(L, N, N)", "cut(L <| N)", "if(B, L, L)", "[N, N]");
    };
  }

  private static List<String> partialForms(String sort) {
    return switch (sort) {
      case "Nat" -> List.of("it(M)", "(L . N)");
      case "Bool" -> List.of("other(M)");
      case "Pair" -> List.of("one(M)");
      default -> forms(sort);
    };
  }
}
