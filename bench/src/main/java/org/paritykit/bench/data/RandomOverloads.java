package org.paritykit.bench.data;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Declares a few names many times over, each time with a result that tells which was chosen. */
final class RandomOverloads {
  private static final List<String> NUMBERS = List.of("Pos", "Nat", "Int", "Real");
  private static final List<String> OTHERS =
      List.of("Hue", "List(Pos)", "List(Nat)", "List(Int)", "FSet(Nat)", "Set(Nat)", "FSet(Int)");

  /** Where a call may stand; {@code $} is the call and {@code SORT} a numeric sort. */
  private static final String PLACES =
      """
      SORT ~ $
      SORT ~ $
      Real ~ $ + $
      Real ~ $ * `Small` - $
      Real ~ max($, `Small`)
      Bool ~ $ < $
      Bool ~ $ in [$, $]
      SORT ~ if(`Small` < `Small`, $, $)
      SORT ~ w whr w = $ end
      SORT ~ $ whr w = 0 end
      SORT ~ head([$, $])
      SORT ~ (lambda w: SORT. w)($)
      SORT ~ (lambda w: Bool. $)(true)
      List(SORT) ~ [$, $]
      List(SORT) ~ $ |> []
      List(SORT) ~ [$] ++ [$]
      FSet(SORT) ~ {$, $}
      Set(SORT) ~ {$} + {$}
      Bag(Hue) ~ {red: $}
      Hue -> SORT ~ lambda w: Hue. $
      Hue -> SORT ~ (lambda w: Hue. $)[red -> $]
      """;

  private final Grammar grammar;
  private final Random random;
  private final List<Batch.Item> forms;
  private final StringBuilder text = new StringBuilder();
  private int mark = 10;

  /** Adds to some forms the calls that are worth trying. */
  RandomOverloads(Grammar grammar, Random random, List<Batch.Item> forms) {
    this.grammar = grammar;
    this.random = random;
    this.forms = forms;
  }

  String declare() {
    grammar.add(
        """
        Argument ::= 0; 1; 2; -1; 1 / 2; 1 + 1; 2 - 1; `Call`; `Call`; if(true, `Argument`, 1)
        Other ::= red; []; [1]; [0]; [-1]; [1, 0]; {}; {1}; {0}; {n: Nat | n > 1}; [`Call`]; {`Call`}
        Call ::= one(0); one(1); two(1, 0); one(`Argument`); two(`Argument`, `Argument`); any(`Other`)
        """);
    overload("one", List.of(NUMBERS));
    overload("two", List.of(NUMBERS, NUMBERS));
    overload("any", List.of(OTHERS));
    inEquations();
    for (String place : PLACES.lines().toList()) {
      String filled = place.replace("$", "`Call`").replace("SORT", grammar.any(NUMBERS));
      List<String> sides = Splitter.on(" ~ ").splitToList(filled);
      forms.add(new Batch.Item(sides.get(0), sides.get(1)));
    }
    return text.toString();
  }

  /** Overloads on both sides of equations, where a left side may have to be widened too. */
  private void inEquations() {
    List<String> sorts = new ArrayList<>(NUMBERS.subList(1, 4));
    Collections.shuffle(sorts, random);
    text.append(
        """
    map  part: %s -> %s; part: %s -> %s; via: Nat -> Real; vias: Nat -> List(Real);
    var  n: Nat;
    eqn  part(0) = 1; part(1) = 2; part(2) = 3; n > 2 -> part(n) = 4;
         via(n) = part(n); vias(n) = [part(n)] ++ [one(1)];
    """
            .formatted(sorts.get(0), grammar.any(NUMBERS), sorts.get(1), grammar.any(NUMBERS)));
    grammar.add("Call ::= part(`Small`); part(`Small` - 1); via(`Small`); head(vias(`Small`))");
  }

  private void overload(String name, List<List<String>> choices) {
    List<List<String>> domains = new ArrayList<>(Lists.cartesianProduct(choices));
    Collections.shuffle(domains, random);
    for (List<String> domain : domains.subList(0, 2 + random.nextInt(domains.size() / 2 + 1))) {
      String result = grammar.any(NUMBERS);
      List<String> names = List.of("x", "y").subList(0, domain.size());
      text.append("map %s: %s -> %s;\nvar".formatted(name, String.join(" # ", domain), result));
      for (int index = 0; index < names.size(); index++) {
        text.append(" %s: %s;".formatted(names.get(index), domain.get(index)));
      }
      text.append("\neqn %s(%s) = %s;\n".formatted(name, String.join(", ", names), mark++));
    }
  }
}
