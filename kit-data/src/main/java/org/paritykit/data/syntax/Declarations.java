package org.paritykit.data.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.run.InputException;

/**
 * The data and actions that a file declares. The parser fills the lists, and nothing changes them
 * afterwards.
 *
 * @param failed the names that an entry with a syntax error may have declared, each with an error
 *     that has been reported. A use of such a name throws that again, and so adds no new one.
 */
public record Declarations(
    List<SortDeclaration> sorts,
    List<Declared> constructors,
    List<Declared> functions,
    List<Declared> globals,
    List<Equation> equations,
    List<ActionDeclaration> actions,
    Map<String, InputException> failed) {

  public Declarations() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new HashMap<>());
  }

  public boolean isEmpty() {
    return sorts.isEmpty()
        && constructors.isEmpty()
        && functions.isEmpty()
        && globals.isEmpty()
        && equations.isEmpty()
        && actions.isEmpty();
  }

  /** Returns these declarations followed by others. */
  public Declarations and(Declarations others) {
    Map<String, InputException> allFailed = new HashMap<>(failed);
    allFailed.putAll(others.failed);
    return new Declarations(
        both(sorts, others.sorts),
        both(constructors, others.constructors),
        both(functions, others.functions),
        both(globals, others.globals),
        both(equations, others.equations),
        both(actions, others.actions),
        allFailed);
  }

  /** Returns the names of all constructors and functions. */
  public Set<String> dataNames() {
    Set<String> names = new HashSet<>();
    for (Declared declared : both(both(constructors, functions), globals)) {
      names.add(declared.name());
    }
    for (SortDeclaration sort : sorts) {
      if (sort.definition() instanceof SortExpr.Struct struct) {
        for (SortExpr.Alternative alternative : struct.alternatives()) {
          names.add(alternative.name());
        }
      }
    }
    return names;
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** {@code sort name;} or {@code sort name = definition;}. */
  public record SortDeclaration(Span span, String name, @Nullable SortExpr definition) {}

  /** {@code condition -> left = right}, with the variables of its section. */
  public record Equation(
      Span span, List<Declared> variables, @Nullable Expr condition, Expr left, Expr right) {}

  /** {@code act name: A # B;}. */
  public record ActionDeclaration(Span span, String name, List<SortExpr> arguments) {}
}
