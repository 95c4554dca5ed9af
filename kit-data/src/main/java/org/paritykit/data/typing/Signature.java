package org.paritykit.data.typing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Declared;
import org.paritykit.data.syntax.SortExpr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Mapping;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Variable;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.Settings;

/** The sorts, functions and actions that are declared. */
public final class Signature {
  private final Sorts sorts;
  private final Map<String, List<Mapping>> mappings = new HashMap<>();
  private final Map<String, List<List<Sort>>> actions = new HashMap<>();
  private final Map<String, Mapping> undeclaredConstructors = new HashMap<>();
  private final Map<Mapping, Span> globals = new LinkedHashMap<>();
  private final List<Mapping> constructors = new ArrayList<>();
  private final boolean isComplete;
  private final Settings settings;
  private int mappingCount;
  private boolean hasOverloadsByWidening;

  /** If the declarations are complete, which they are with a specification, no name is guessed. */
  public Signature(Declarations declarations, boolean isComplete, Settings settings) {
    this.isComplete = isComplete;
    this.settings = settings;
    this.sorts = new Sorts(declarations.sorts(), isComplete, settings);
    finishStructs();
    for (Declared constructor : declarations.constructors()) {
      declareConstructor(constructor.span(), constructor.name(), sort(constructor.sort()));
    }
    for (Declared function : declarations.functions()) {
      declare(function.name(), sort(function.sort()), false);
    }
    for (Declared global : declarations.globals()) {
      globals.put(declare(global.name(), sort(global.sort()), false), global.span());
    }
    for (Declarations.ActionDeclaration action : declarations.actions()) {
      List<Sort> arguments = sorts.resolve(action.arguments());
      finishStructs();
      List<List<Sort>> overloads = actions.computeIfAbsent(action.name(), key -> new ArrayList<>());
      if (!overloads.contains(arguments)) {
        overloads.add(arguments);
      }
    }
  }

  /** Returns whether two functions of one name have results of which one can be widened. */
  boolean hasOverloadsByWidening() {
    return hasOverloadsByWidening;
  }

  public boolean isComplete() {
    return isComplete;
  }

  /** Returns the sorts that nothing declares, each with its first use. */
  public Map<Sort, Span> undeclaredSorts() {
    return sorts.undeclared();
  }

  /** Returns the sorts of an action's arguments, for each of its declarations. */
  public List<List<Sort>> action(String name) {
    return actions.getOrDefault(name, List.of());
  }

  /** Returns advice on an action that is not declared, or null if no action at all is. */
  public @Nullable String adviceOnAction(String name) {
    return actions.isEmpty() ? null : didYouMean(new TreeSet<>(actions.keySet()), name, settings);
  }

  public Variable variable(Declared declared) {
    return new Variable(declared.name(), sort(declared.sort()), declared.span());
  }

  /** Returns the constants that {@code glob} declares, each with its place. */
  public Map<Mapping, Span> globals() {
    return globals;
  }

  public List<Mapping> constructors() {
    return constructors;
  }

  public Set<String> actionNames() {
    return actions.keySet();
  }

  /** Returns the constructors and functions of a name, in the order of their declarations. */
  public List<Mapping> mappings(String name) {
    return mappings.getOrDefault(name, List.of());
  }

  /** Returns the constructor that an undeclared name is taken for. */
  Mapping undeclaredConstructor(String name, int arity) {
    return undeclaredConstructors.computeIfAbsent(
        name + "/" + arity,
        key -> {
          Sort sort = Sort.function(Collections.nCopies(arity, Sort.TERM), Sort.TERM);
          return new Mapping(name, sort, true, mappingCount++);
        });
  }

  String adviceOnName(String name) {
    return isComplete
        ? didYouMean(new TreeSet<>(mappings.keySet()), name, settings)
        : "Bind it, or give the specification that declares it with --spec.";
  }

  public static String didYouMean(Set<String> known, String name, Settings settings) {
    String nearest = Spelling.nearest(known, name, settings);
    return nearest.isEmpty()
        ? "The specification does not declare it."
        : "The nearest declared names are: " + nearest + ".";
  }

  private Sort sort(SortExpr written) {
    Sort sort = sorts.resolve(written);
    finishStructs();
    return sort;
  }

  private void finishStructs() {
    for (var next = sorts.nextUnfinished(); next != null; next = sorts.nextUnfinished()) {
      for (SortExpr.Alternative alternative : next.getValue().alternatives()) {
        declareAlternative(next.getKey(), alternative);
      }
    }
  }

  private void declareAlternative(Sort struct, SortExpr.Alternative alternative) {
    List<Sort> fields = new ArrayList<>();
    for (Declared field : alternative.fields()) {
      fields.add(sorts.resolve(field.sort()));
    }
    int earlier = constructors.size();
    Mapping constructor =
        declareConstructor(alternative.span(), alternative.name(), Sort.function(fields, struct));
    if (constructors.size() == earlier && !fields.isEmpty()) {
      // Its fields could have other names each time.
      throw alternative
          .span()
          .error("the constructor '" + alternative.name() + "' is declared twice", "Rename one.");
    }
    for (int index = 0; index < fields.size(); index++) {
      String name = alternative.fields().get(index).name();
      if (!name.isEmpty()) {
        Sort sort = Sort.function(List.of(struct), fields.get(index));
        // Of two fields with one name and sort, mCRL2 takes the first.
        declare(name, sort, false).projects.putIfAbsent(constructor, index);
      }
    }
    if (!alternative.recogniser().isEmpty()) {
      Sort sort = Sort.function(List.of(struct), Sort.BOOL);
      declare(alternative.recogniser(), sort, false).recognises.add(constructor);
    }
  }

  private Mapping declareConstructor(Span span, String name, Sort sort) {
    Sort.Kind kind = sort.result().kind();
    if (kind != Sort.Kind.STRUCT && kind != Sort.Kind.ABSTRACT) {
      throw span.error(
          "the sort " + sort.result() + " cannot be given constructors",
          "Declare '" + name + "' with 'map', or its sort with 'sort'.");
    }
    return declare(name, sort, true);
  }

  private Mapping declare(String name, Sort sort, boolean isConstructor) {
    List<Mapping> overloads = mappings.computeIfAbsent(name, key -> new ArrayList<>());
    for (Mapping overload : overloads) {
      if (overload.sort.isSameAs(sort)) {
        return overload;
      }
      hasOverloadsByWidening |=
          overload.sort.result().join(sort.result()) != null
              && !overload.sort.result().equals(sort.result());
    }
    Mapping mapping = new Mapping(name, sort, isConstructor, mappingCount++);
    overloads.add(mapping);
    if (isConstructor) {
      sort.result().constructors().add(mapping);
      constructors.add(mapping);
    }
    return mapping;
  }
}
