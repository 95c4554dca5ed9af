package org.paritykit.mucalc.data.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.paritykit.mucalc.data.term.Mapping;
import org.paritykit.mucalc.data.term.Rational;
import org.paritykit.mucalc.data.term.Sort;
import org.paritykit.mucalc.data.term.Term;

/** Writes values as users do, and abridges long ones. */
final class Printer {
  private static final int MOST = 300;

  private final StringBuilder text = new StringBuilder();
  private int depth;

  private Printer() {}

  static String text(Value value) {
    Printer printer = new Printer();
    printer.print(value);
    return printer.text.length() > MOST
        ? printer.text.substring(0, MOST) + "..."
        : printer.text.toString();
  }

  private void print(Value value) {
    if (text.length() > MOST || depth > MOST / 2) {
      text.append("...");
      return;
    }
    depth++;
    if (value instanceof Symbol symbol) {
      symbol(symbol);
    } else if (value.head instanceof Mapping mapping) {
      text.append(mapping.name);
      if (value.parts.length > 0) {
        all("(", Arrays.asList(value.parts), ", ", ")");
      }
    } else if (value.head instanceof Term.Lambda lambda) {
      text.append(lambda.span.text());
    } else if (value.head instanceof Shape shape) {
      shaped(shape, value);
    } else {
      text.append(value.head);
    }
    depth--;
  }

  private void symbol(Symbol symbol) {
    text.append(symbol.excludedCount() > 0 ? "any other " : "any ").append(symbol.sort);
    Rational least = symbol.range.least();
    Rational most = symbol.range.most();
    boolean isReal = symbol.sort == Sort.REAL;
    if (least != null && (isReal || least.minus(Rational.ONE).isIn(symbol.sort))) {
      text.append(isReal ? " above " : " from ").append(least);
    }
    if (most != null) {
      text.append(isReal ? " below " : " up to ").append(most);
    }
  }

  private void shaped(Shape shape, Value value) {
    List<Value> parts = Arrays.asList(value.parts);
    switch (shape) {
      case TRUE -> text.append("true");
      case FALSE -> text.append("false");
      case EMPTY_LIST, LIST -> list(value);
      case SET -> set(parts.get(0), new ArrayList<>(parts.subList(1, parts.size())));
      case NONE, IS -> all("{", parts, "", "}");
      case NOT -> all("!", parts, "", "");
      case EITHER, SUM -> all("(", parts, " + ", ")");
      case BOTH, LEAST -> all("(", parts, " * ", ")");
      case SURPLUS -> all("(", parts, " - ", ")");
      case OCCURS -> all("Bag2Set(", parts, "", ")");
      case ONCE -> all("Set2Bag(", parts, "", ")");
      case COUNTED -> print(parts.get(0));
      case ALWAYS -> all("(always ", parts, "", ")");
      case BAG, REPEATED -> bag(parts);
      case UPDATE -> {
        print(parts.get(0));
        all("[", parts.subList(1, 3), " -> ", "]");
      }
    }
  }

  private void list(Value list) {
    List<Value> elements = new ArrayList<>();
    Value rest = list;
    for (; rest.head == Shape.LIST && elements.size() < MOST; rest = rest.parts[1]) {
      elements.add(rest.parts[0]);
    }
    all("[", elements, ", ", "]");
    if (rest.head != Shape.EMPTY_LIST) {
      all(" ++ ", List.of(rest), "", "");
    }
  }

  private void set(Value test, List<Value> exceptions) {
    if (exceptions.stream().allMatch(element -> element.head instanceof Rational)) {
      exceptions.sort(Comparator.comparing(element -> (Rational) element.head));
    }
    if (test.head == Shape.NONE) {
      all("{", exceptions, ", ", "}");
      return;
    }
    print(test);
    if (!exceptions.isEmpty()) {
      all(" except on {", exceptions, ", ", "}");
    }
  }

  private void bag(List<Value> parts) {
    text.append(parts.isEmpty() ? "{:" : "{");
    for (int index = 0; index < parts.size() && text.length() <= MOST; index += 2) {
      all(index == 0 ? "" : ", ", parts.subList(index, index + 2), ": ", "");
    }
    text.append('}');
  }

  private void all(String open, List<Value> values, String separator, String close) {
    text.append(open);
    for (int index = 0; index < values.size() && text.length() <= MOST; index++) {
      text.append(index == 0 ? "" : separator);
      print(values.get(index));
    }
    text.append(close);
  }
}
