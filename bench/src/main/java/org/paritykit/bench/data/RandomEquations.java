package org.paritykit.bench.data;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Declares functions whose equations overlap, have conditions, or leave gaps. */
final class RandomEquations {
  private static final int FUNCTIONS = 10;

  /** For each sort of argument: patterns, in which {@code #} becomes the argument's number. */
  private static final ImmutableMap<String, List<String>> PATTERNS =
      ImmutableMap.of(
          "Nat", List.of("n#", "n#", "n#", "0", "1", "2", "p#", "n# + 1", "succ(n#)", "n0"),
          "Int", List.of("i#", "i#", "0", "1", "-1", "n#", "p#", "-p#"),
          "Bool", List.of("b#", "b#", "true", "false", "!b#"),
          "Hue", List.of("h#", "h#", "red", "green", "h0"),
          "Shape", List.of("s#", "dot", "ring(h#)", "ring(red)", "box(p#, h#)", "box(1, h#)"),
          "Row", List.of("l#", "[]", "n# |> l#", "0 |> l#", "[n#]", "[n#, 1]", "l# <| n#"),
          "Peano", List.of("z#", "zero", "next(z#)", "next(zero)", "next(next(z#))"),
          "FSet(Hue)", List.of("f#", "f#", "{}", "{red}", "{h#}"));

  private static final ImmutableMap<String, List<String>> ARGUMENTS =
      ImmutableMap.of(
          "Nat", List.of("`Small`"),
          "Int", List.of("`Small`", "-`Small`", "`Small` - 1"),
          "Row", List.of("[]", "[`Small`]", "[`Small`, `Small`]"),
          "FSet(Hue)", List.of("{}", "{`Hue`}", "{`Hue`, `Hue`}"));

  /** By the first letter of a variable: a condition on it, and a number that depends on it. */
  private static final ImmutableMap<Character, List<String>> USES =
      ImmutableMap.of(
          'n', List.of("$ > 1", "$"),
          'p', List.of("$ < 3", "$"),
          'i', List.of("$ < 0", "abs($)"),
          'b', List.of("$", "if($, 1, 0)"),
          'h', List.of("$ != red", "rank($)"),
          's', List.of("is_box($)", "if(is_dot($), 1, 0)"),
          'l', List.of("$ == []", "#$"),
          'z', List.of("$ == zero", "height($)"),
          'f', List.of("red in $", "#$"));

  /** Equations on what the language defines too, each with a sort and an expression to try. */
  private static final String ON_STANDARD =
      """
      h0 < h1 = rank(h1) < rank(h0) ~ Bool ~ `?Hue` < `?Hue`
      h0 < h1 = rank(h1) < rank(h0) ~ Bool ~ `?Hue` >= `?Hue`
      h0 < h1 = rank(h1) < rank(h0) ~ Bool ~ [`Hue`, `Hue`] < [`Hue`, `Hue`]
      h0 < h1 = rank(h1) < rank(h0) ~ Bool ~ `?Shape` <= `?Shape`
      h0 < h1 = rank(h1) < rank(h0) ~ Hue ~ pick({`Hue`, `Hue`})
      h0 <= h1 = true ~ Bool ~ `?Shape` >= `?Shape`
      red < green = false ~ Bool ~ `?Hue` < `?Hue`
      s0 == s1 = is_dot(s0) == is_dot(s1) ~ Bool ~ `?Shape` != `?Shape`
      s0 == s1 = is_dot(s0) == is_dot(s1) ~ Bool ~ `?Shape` in [`Shape`, `Shape`]
      ring(h0) == ring(h1) = true ~ Bool ~ ring(`Hue`) == ring(`Hue`)
      z0 < z1 = height(z0) < height(z1) ~ Bool ~ `?Peano` > `?Peano`
      head(l0) = 9 ~ Nat ~ head(tail([0, `Small`]))
      l0 == [] -> head(l0) = 9 ~ Nat ~ head(tail([0]))
      i0 < 0 -> Int2Nat(i0) = 0 ~ Nat ~ Int2Nat(`Small` - `Small`)
      Nat2Pos(0) = 1 ~ Pos ~ Nat2Pos(0 * `Small`)
      n0 * 0 = 0 ~ Nat ~ `Small` * `Small`
      max(n0, n1) = n0 ~ Nat ~ max(`Small`, `Small`)
      b0 && b0 = false ~ Bool ~ `?Bool` && `?Bool`
      side(dot) = 9 ~ Pos ~ side(`Shape`)
      side(s0) = 9 ~ Pos ~ side(`Shape`)
      hue(dot) = green ~ Hue ~ hue(`Shape`)
      is_dot(ring(red)) = true ~ Bool ~ is_dot(ring(`Hue`))
      ring(blue) = dot ~ Shape ~ ring(`Hue`)
      ring(blue) = dot ~ Bool ~ exists `x:Hue`: Hue. ring(`x`) == `?Shape`
      next(next(z0)) = z0 ~ Nat ~ height(next(next(`Peano`)))
      p0 > 2 -> box(p0, h0) = box(2, h0) ~ Shape ~ box(`Small` + 1, `Hue`)
      """;

  private final Grammar grammar;
  private final Random random;
  private final List<Batch.Item> forms;
  private final StringBuilder functions = new StringBuilder();
  private final StringBuilder equations = new StringBuilder();

  /** Adds to some forms the calls that are worth trying. */
  RandomEquations(Grammar grammar, Random random, List<Batch.Item> forms) {
    this.grammar = grammar;
    this.random = random;
    this.forms = forms;
  }

  String declare() {
    for (int index = 0; index < FUNCTIONS; index++) {
      function("fun" + index);
    }
    List<String> standard =
        Splitter.on(" ~ ").splitToList(grammar.any(ON_STANDARD.lines().toList()));
    equations.append(standard.get(0)).append(";\n");
    forms.addAll(Collections.nCopies(3, new Batch.Item(standard.get(1), standard.get(2))));
    return "map\n"
        + functions
        + """
        var n0, n1: Nat; p0, p1: Pos; i0, i1: Int; b0, b1: Bool; h0, h1: Hue; s0, s1: Shape;
            l0, l1: Row; z0, z1: Peano; f0, f1: FSet(Hue);
        eqn
        """
        + equations;
  }

  private void function(String name) {
    List<String> sorts = new ArrayList<>();
    List<String> holes = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      String sort = grammar.any(PATTERNS.keySet().asList());
      sorts.add(sort);
      holes.add(grammar.any(ARGUMENTS.getOrDefault(sort, List.of("`" + sort + "`"))));
    }
    boolean isCurried = random.nextInt(4) == 0;
    String separator = isCurried ? ")(" : ", ";
    functions.append(
        "%s: %s -> Nat;\n".formatted(name, String.join(isCurried ? " -> " : " # ", sorts)));
    forms.add(new Batch.Item("Nat", name + "(" + String.join(separator, holes) + ")"));
    for (int count = 2 + random.nextInt(3); count > 0; count--) {
      List<String> patterns = new ArrayList<>();
      for (String sort : sorts) {
        String pattern = grammar.any(requireNonNull(PATTERNS.get(sort)));
        patterns.add(pattern.replace("#", Integer.toString(patterns.size())));
      }
      equation(name, String.join(separator, patterns), 100 * count);
    }
  }

  private void equation(String name, String patterns, int mark) {
    List<String> variables =
        Splitter.onPattern("\\W+")
            .splitToStream(patterns)
            .filter(word -> word.matches("[a-z][01]"))
            .toList();
    if (!variables.isEmpty() && random.nextInt(3) == 0) {
      equations.append(random.nextBoolean() ? "!(" : "(").append(use(variables, 0)).append(") -> ");
    }
    equations.append("%s(%s) = %s".formatted(name, patterns, mark));
    for (int count = variables.isEmpty() ? 0 : random.nextInt(3); count > 0; count--) {
      equations.append(" + ").append(use(variables, 1));
    }
    equations.append(";\n");
  }

  private String use(List<String> variables, int which) {
    String variable = grammar.any(variables);
    return requireNonNull(USES.get(variable.charAt(0))).get(which).replace("$", variable);
  }
}
