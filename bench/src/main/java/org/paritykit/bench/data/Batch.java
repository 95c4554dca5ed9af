package org.paritykit.bench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Expressions that share their declarations, so that one run of mCRL2 evaluates them all. */
public record Batch(String declarations, List<Item> items) {
  /** An expression, and the sort of the action whose argument it is. */
  public record Item(String sort, String text) {}

  /** What a batch is about. */
  public enum Kind {
    EXPRESSIONS,
    EQUATIONS,
    OVERLOADS
  }

  /** Returns the batch that a seed stands for. */
  public static Batch random(Kind kind, long seed, int size) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Grammar grammar = Language.grammar(random);
    String declarations = Language.DECLARATIONS;
    List<Item> forms = new ArrayList<>();
    switch (kind) {
      case EXPRESSIONS -> {
        for (String sort : Language.SORTS) {
          forms.add(new Item(sort, "`" + sort + "`"));
          forms.add(new Item("Bool", "`Bool`"));
        }
      }
      case EQUATIONS -> declarations += new RandomEquations(grammar, random, forms).declare();
      case OVERLOADS -> declarations += new RandomOverloads(grammar, random, forms).declare();
    }
    List<Item> items = new ArrayList<>();
    while (items.size() < size) {
      Item form = grammar.any(forms);
      int depth = kind == Kind.EXPRESSIONS ? 1 + random.nextInt(3) : random.nextInt(3);
      items.add(new Item(form.sort, grammar.fill(form.text, depth)));
    }
    return new Batch(declarations, items);
  }

  /** Returns the declarations with one action for each item: {@code a0}, {@code a1} and so on. */
  public String withActions() {
    StringBuilder text = new StringBuilder(declarations);
    for (int index = 0; index < items.size(); index++) {
      text.append("act a%s: (%s);\n".formatted(index, items.get(index).sort));
    }
    return text.toString();
  }

  /** Returns the action of an item, with its argument. */
  public String action(int index) {
    return "a" + index + "(" + items.get(index).text + ")";
  }
}
