package org.paritykit.bench.data;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random text from rules such as {@code Nat ::= #`List(Nat)`}.
 *
 * <p>Between backticks, a sort is a hole for an expression of that sort, {@code x:Sort} binds a new
 * variable for the rest of the rule, and {@code x} repeats its name. A sort with a {@code ?} before
 * it is a hole that may be left without brackets, which tests precedence.
 */
final class Grammar {
  private static final List<String> NUMBERS = List.of("Pos", "Nat", "Int", "Real");

  private final Random random;
  private final ListMultimap<String, String> leaves = ArrayListMultimap.create();
  private final ListMultimap<String, String> branches = ArrayListMultimap.create();
  private int variableCount;

  private record Bound(String name, String sort) {}

  Grammar(Random random) {
    this.random = random;
  }

  /** Adds the rules on some lines; alternatives are separated by semicolons. */
  void add(String lines) {
    for (String line : lines.lines().toList()) {
      List<String> sides = Splitter.on("::=").trimResults().splitToList(line);
      for (String text : Splitter.on(';').trimResults().split(sides.get(1))) {
        (text.contains("`") ? branches : leaves).put(sides.get(0), text);
      }
    }
  }

  /** Adds rules once for each sort, which takes the place of {@code $}. */
  void addForEach(List<String> sorts, String lines) {
    sorts.forEach(sort -> add(lines.replace("$", sort)));
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Fills the holes of a text with expressions that are at most so deep. */
  String fill(String text, int depth) {
    return fill(text, depth, List.of());
  }

  private String fill(String text, int depth, List<Bound> outer) {
    List<Bound> scope = new ArrayList<>(outer);
    StringBuilder filled = new StringBuilder();
    boolean isHole = false;
    for (String piece : Splitter.on('`').split(text)) {
      if (!isHole) {
        filled.append(piece);
      } else if (piece.startsWith("x:")) {
        scope.add(new Bound("v" + variableCount++ % 50, piece.substring(2)));
        filled.append(scope.get(scope.size() - 1).name);
      } else if (piece.equals("x")) {
        filled.append(scope.get(scope.size() - 1).name);
      } else {
        String operand = expression(piece.replace("?", ""), depth, scope);
        boolean isBare = !piece.startsWith("?") || isUnit(operand) || random.nextInt(5) == 0;
        filled.append(isBare ? operand : "(" + operand + ")");
      }
      isHole = !isHole;
    }
    return filled.toString();
  }

  private static boolean isUnit(String operand) {
    return operand.chars().allMatch(Character::isLetterOrDigit);
  }

  private String expression(String wanted, int depth, List<Bound> scope) {
    int width = NUMBERS.indexOf(wanted);
    String sort = width > 0 && random.nextInt(4) == 0 ? any(NUMBERS.subList(0, width)) : wanted;
    List<Bound> variables = scope.stream().filter(bound -> bound.sort.equals(sort)).toList();
    if (!variables.isEmpty() && random.nextInt(8) < (depth > 0 ? 3 : 7)) {
      return any(variables).name;
    }
    boolean isLeaf = depth <= 0 || random.nextInt(8) == 0 || !branches.containsKey(sort);
    return isLeaf ? any(leaves.get(sort)) : fill(any(branches.get(sort)), depth - 1, scope);
  }
}
