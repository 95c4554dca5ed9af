package org.paritykit.data.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.ExprParser;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Rational;
import org.paritykit.data.term.Sort;

/** Writes values as mCRL2 does, in a form that can be read back. */
public final class ValueText {
  private static final int ABRIDGED = 300;

  /** Deeper values are cut off, since reading them back would pass the limit on nesting. */
  private static final int MOST_DEPTH = 10_000;

  private final StringBuilder text = new StringBuilder();
  private final int most;
  private final Map<String, Value> functions;
  private int depth;

  private ValueText(int most, Map<String, Value> functions) {
    this.most = most;
    this.functions = functions;
  }

  static String abridged(Value value) {
    return of(value, ABRIDGED, Map.of());
  }

  /**
   * Returns the text of a value, which ends in dots if it is cut off.
   *
   * @param most the most characters; each level of the value needs stack for two of them
   * @param functions declared functions by their names, of which others are written as updates
   */
  public static String of(Value value, int most, Map<String, Value> functions) {
    ValueText writer = new ValueText(most, functions);
    writer.write(value);
    return writer.isFull() ? writer.text.substring(0, most) + "..." : writer.text.toString();
  }

  private boolean isFull() {
    return text.length() > most;
  }

  private void write(Value value) {
    if (isFull() || depth > Math.min(most / 2, MOST_DEPTH)) {
      text.append("...");
      return;
    }
    depth++;
    List<Value> parts = Arrays.asList(value.parts);
    if (value instanceof Symbol symbol) {
      symbol(symbol);
    } else if (value instanceof Unknown unknown && unknown.undefined != null) {
      write(unknown.undefined);
    } else if (value.head instanceof Mapping mapping) {
      application(mapping, parts);
    } else if (value.head instanceof Template) {
      lambda(value, false);
    } else if (value.head instanceof Domain || value.head == Shape.UPDATES) {
      function(value);
    } else if (value.head instanceof Shape shape) {
      shaped(shape, value, parts);
    } else if (parts.size() == 2 && ExprParser.level(value.head.toString()) >= 0) {
      all("(", parts, " " + value.head + " ", ")");
    } else {
      text.append(value.head);
      all(parts.isEmpty() ? "" : "(", parts, ", ", parts.isEmpty() ? "" : ")");
    }
    depth--;
  }

  private void application(Mapping mapping, List<Value> parts) {
    text.append(mapping.name);
    Sort sort = mapping.sort;
    for (int from = 0; from < parts.size(); from += sort.arity(), sort = sort.result()) {
      all("(", parts.subList(from, from + sort.arity()), ", ", ")");
    }
  }

  private void symbol(Symbol symbol) {
    text.append(symbol.excludedCount() > 0 ? "any other " : "any ").append(symbol.sort);
    Rational least = symbol.range.least();
    Rational greatest = symbol.range.most();
    boolean isReal = symbol.sort.equals(Sort.REAL);
    if (least != null && (isReal || least.minus(Rational.ONE).isIn(symbol.sort))) {
      text.append(isReal ? " above " : " from ").append(least);
    }
    if (greatest != null) {
      text.append(isReal ? " below " : " up to ").append(greatest);
    }
  }

  private void shaped(Shape shape, Value value, List<Value> parts) {
    switch (shape) {
      case TRUE -> text.append("true");
      case FALSE -> text.append("false");
      case EMPTY_LIST, LIST -> list(value);
      case SET -> all("{", parts, ", ", "}");
      case ALL_BUT -> all("!", parts, "", "");
      case TESTED -> tested(parts);
      case BRANCH -> branch(parts);
      case IS -> all("{", parts.subList(0, 1), "", "}");
      case WITHIN -> write(parts.get(0));
      case OCCURS -> all("Bag2Set(", parts.subList(0, 1), "", ")");
      case SATISFIES, COUNTED -> lambda(parts.get(0), true);
      case SUM -> all("(", parts, " + ", ")");
      case LEAST -> all("(", parts, " * ", ")");
      case SURPLUS -> all("(", parts, " - ", ")");
      case ONCE -> all("Set2Bag(", parts, "", ")");
      case BAG, REPEATED -> bag(parts);
      case UPDATES, UPDATE -> {
        operand(parts.get(0));
        for (int index = parts.size() - 2; index > 0; index -= 2) {
          all("[", parts.subList(index, index + 2), " -> ", "]");
        }
      }
    }
  }

  private void list(Value list) {
    List<Value> elements = new ArrayList<>();
    Value rest = list;
    for (; rest.head == Shape.LIST && elements.size() < most; rest = rest.parts[1]) {
      elements.add(rest.parts[0]);
    }
    all("[", elements, ", ", "]");
    if (rest.head != Shape.EMPTY_LIST) {
      all(" ++ ", List.of(rest), "", "");
    }
  }

  private void tested(List<Value> parts) {
    boolean isPlain = parts.get(1).parts.length + parts.get(2).parts.length == 0;
    text.append(isPlain ? "" : "(");
    test(parts.get(0));
    for (int index = 1; index <= 2; index++) {
      if (parts.get(index).parts.length > 0) {
        all(index == 1 ? " + " : " - ", parts.subList(index, index + 1), "", "");
      }
    }
    text.append(isPlain ? "" : ")");
  }

  private void test(Value test) {
    if (test.isDecided()) {
      text.append(test == Value.TRUE ? "!{}" : "{}");
    } else {
      write(test);
    }
  }

  private void branch(List<Value> parts) {
    Value question = parts.get(0);
    Value yes = parts.get(1);
    Value no = parts.get(2);
    if (yes.isDecided() && no.isDecided()) {
      all(yes == Value.TRUE ? "" : "!", List.of(question), "", "");
    } else if (yes.isDecided()) {
      all("(", yes == Value.TRUE ? List.of(question, no) : List.of(no, question), sign(yes), ")");
    } else if (no.isDecided()) {
      boolean isUnion = no == Value.TRUE;
      all(isUnion ? "(!" : "(", List.of(question, yes), isUnion ? " + " : " * ", ")");
    } else {
      all("(", List.of(question, yes), " * ", " + ");
      all("(", List.of(no, question), " - ", "))");
    }
  }

  private static String sign(Value truth) {
    return truth == Value.TRUE ? " + " : " - ";
  }

  private void bag(List<Value> parts) {
    text.append(parts.isEmpty() ? "{:" : "{");
    for (int index = 0; index < parts.size() && !isFull(); index += 2) {
      all(index == 0 ? "" : ", ", parts.subList(index, index + 2), ": ", "");
    }
    text.append('}');
  }

  private void lambda(Value closure, boolean asComprehension) {
    List<String> captured = new ArrayList<>();
    for (Value part : closure.parts) {
      int start = text.length();
      write(part);
      captured.add(text.substring(start));
      text.setLength(start);
    }
    text.append(((Template) closure.head).text(captured, asComprehension));
  }

  /** Writes a function in normal form as the fewest updates of a declared or a constant one. */
  private void function(Value function) {
    Value plain = function.head == Shape.UPDATES ? function.parts[0] : function;
    if (!(plain.head instanceof Domain domain)) {
      shaped(Shape.UPDATES, function, Arrays.asList(function.parts));
      return;
    }
    Value fallback = plain.parts[0];
    String name = null;
    SortedMap<Integer, Value[]> updates = differences(function, null, domain);
    for (Map.Entry<String, Value> declared : functions.entrySet()) {
      Value other = declared.getValue();
      Value base = other.head == Shape.UPDATES ? other.parts[0] : other;
      if (domain.isListed() ? base.head == domain : base == plain) {
        SortedMap<Integer, Value[]> fewer = differences(function, other, domain);
        boolean canUpdate = fewer.isEmpty() || domain.sorts.size() == 1;
        if (canUpdate && (name == null || fewer.size() < updates.size())) {
          name = declared.getKey();
          updates = fewer;
        }
      }
    }
    if (name == null && (updates.isEmpty() || domain.sorts.size() > 1)) {
      byCases(domain, updates.values(), fallback);
      return;
    }
    if (name == null) {
      text.append('(');
      byCases(domain, List.of(), fallback);
    }
    text.append(name == null ? ")" : name);
    for (Value[] update : updates.values()) {
      all("[", Arrays.asList(update), " -> ", "]");
    }
  }

  /** Returns the arguments, each with its result, at which a function differs from another. */
  private static SortedMap<Integer, Value[]> differences(
      Value function, @Nullable Value other, Domain domain) {
    SortedMap<Integer, Value[]> differences = new TreeMap<>(Collections.reverseOrder());
    if (domain.isListed()) {
      for (int part = 0; part < function.parts.length; part++) {
        if (function.parts[part] != (other == null ? function.parts[0] : other.parts[part])) {
          Value[] point = Arrays.copyOf(domain.arguments(part), domain.sorts.size() + 1);
          point[domain.sorts.size()] = function.parts[part];
          differences.put(part, point);
        }
      }
      return differences;
    }
    Set<Value> arguments = new TreeSet<>(ValueOrder.INSTANCE);
    for (Value some : other == null ? List.of(function) : List.of(function, other)) {
      for (int index = 1; some.head == Shape.UPDATES && index < some.parts.length; index += 2) {
        arguments.add(some.parts[index]);
      }
    }
    for (Value argument : arguments) {
      Value result = resultFor(function, argument);
      if (other == null || result != resultFor(other, argument)) {
        differences.put(differences.size(), new Value[] {argument, result});
      }
    }
    return differences;
  }

  private static Value resultFor(Value function, Value argument) {
    if (function.head != Shape.UPDATES) {
      return function.parts[0];
    }
    int index = ValueOrder.search(function.parts, 1, 2, argument);
    return index < 0 ? function.parts[0].parts[0] : function.parts[index + 1];
  }

  /** The primes keep the variables from hiding a declared name. */
  private void byCases(Domain domain, Collection<Value[]> points, Value otherwise) {
    int arity = domain.sorts.size();
    for (int index = 0; index < arity; index++) {
      text.append(index == 0 ? "lambda x" : ", x").append(index).append("': ");
      text.append(domain.sorts.get(index));
    }
    text.append(". ");
    for (Value[] point : points) {
      for (int index = 0; index < arity; index++) {
        text.append(index == 0 ? "if(x" : " && x").append(index).append("' == ");
        operand(point[index]);
      }
      all(", ", List.of(point[arity]), "", ", ");
    }
    write(otherwise);
    text.append(")".repeat(points.size()));
  }

  /** Writes a value next to an operator, where a lambda needs brackets. */
  private void operand(Value value) {
    int start = text.length();
    write(value);
    if (text.indexOf("lambda ", start) == start) {
      text.insert(start, '(').append(')');
    }
  }

  private void all(String open, List<Value> values, String separator, String close) {
    text.append(open);
    for (int index = 0; index < values.size() && !isFull(); index++) {
      text.append(index == 0 ? "" : separator);
      write(values.get(index));
    }
    text.append(close);
  }
}
