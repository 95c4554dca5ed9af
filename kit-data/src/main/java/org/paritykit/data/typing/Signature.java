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
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.Spelling;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/** The sorts, functions and actions that are declared. */
public final class Signature {
  private final Sorts sorts;
  private final Map<String, List<Mapping>> mappings = new HashMap<>();
  private final Map<String, List<List<Sort>>> actions = new HashMap<>();
  private final Map<String, Mapping> undeclaredConstructors = new HashMap<>();
  private final Map<Mapping, Span> globals = new LinkedHashMap<>();
  private final List<Mapping> constructors = new ArrayList<>();

  /** The names of which a declaration is in error, each with an error that has been reported. */
  private final Map<String, InputException> faults;

  private final boolean isComplete;
  private final Settings settings;
  private int mappingCount;
  private boolean hasOverloadsByWidening;

  /**
   * If the declarations are complete, which they are with a specification, no name is guessed. It
   * goes on after an error, and then serves only to find further ones.
   */
  public Signature(
      Declarations declarations, boolean isComplete, Settings settings, Errors errors) {
    this.faults = new HashMap<>(declarations.failed());
    this.isComplete = isComplete;
    this.settings = settings;
    this.sorts = new Sorts(declarations, isComplete, settings, errors);
    finishStructs(errors);
    for (Declared constructor : declarations.constructors()) {
      declareConstructor(
          constructor.span(), constructor.name(), sort(constructor.sort(), errors), errors);
    }
    for (Declared function : declarations.functions()) {
      declare(function.name(), sort(function.sort(), errors), false);
    }
    for (Declared global : declarations.globals()) {
      globals.put(declare(global.name(), sort(global.sort(), errors), false), global.span());
    }
    for (Declarations.ActionDeclaration action : declarations.actions()) {
      List<Sort> arguments = sorts.resolve(action.arguments(), errors);
      noteFaults(action.name(), arguments);
      finishStructs(errors);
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
    Errors errors = new Errors();
    Variable variable = variable(declared, errors);
    errors.throwIfAny();
    return variable;
  }

  /** Returns a variable even if its sort is in error; a use of it then throws that error again. */
  public Variable variable(Declared declared, Errors errors) {
    return new Variable(declared.name(), sort(declared.sort(), errors), declared.span());
  }

  /** Makes the uses of a name fail with the error of one of its sorts, if there is any. */
  public void noteFaults(String name, List<Sort> ofName) {
    for (Sort sort : ofName) {
      InputException fault = sorts.fault(sort);
      if (fault != null) {
        noteFault(name, fault);
      }
    }
  }

  /** Makes the uses of a name fail with the error of its declaration. */
  public void noteFault(String name, InputException fault) {
    faults.putIfAbsent(name, fault);
  }

  /** Throws again what is wrong with the declaration of a name, so that a use adds no error. */
  public void requireSound(String name) {
    InputException fault = faults.get(name);
    if (fault != null) {
      throw fault;
    }
  }

  /** Tells whether the sort of a variable is free of errors. */
  public boolean isSound(Variable variable) {
    return sorts.fault(variable.sort) == null;
  }

  void requireSound(Variable variable) {
    InputException fault = sorts.fault(variable.sort);
    if (fault != null) {
      throw fault;
    }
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

  private Sort sort(SortExpr written, Errors errors) {
    Sort sort = sorts.resolve(written, errors);
    finishStructs(errors);
    return sort;
  }

  private void finishStructs(Errors errors) {
    for (var next = sorts.nextUnfinished(); next != null; next = sorts.nextUnfinished()) {
      for (SortExpr.Alternative alternative : next.getValue().alternatives()) {
        declareAlternative(next.getKey(), alternative, errors);
      }
    }
  }

  private void declareAlternative(Sort struct, SortExpr.Alternative alternative, Errors errors) {
    List<Sort> fields = new ArrayList<>();
    for (Declared field : alternative.fields()) {
      fields.add(sorts.resolve(field.sort(), errors));
    }
    int earlier = constructors.size();
    Mapping constructor =
        declareConstructor(
            alternative.span(), alternative.name(), Sort.function(fields, struct), errors);
    if (constructors.size() == earlier && !fields.isEmpty()) {
      // Its fields could have other names each time.
      String message = "the constructor '" + alternative.name() + "' is declared twice";
      errors.add(alternative.span().error(message, "Rename one."));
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

  private Mapping declareConstructor(Span span, String name, Sort sort, Errors errors) {
    Sort.Kind kind = sort.result().kind();
    if (kind != Sort.Kind.STRUCT && kind != Sort.Kind.ABSTRACT) {
      errors.add(
          span.error(
              "the sort " + sort.result() + " cannot be given constructors",
              "Declare '" + name + "' with 'map', or its sort with 'sort'."));
      return declare(name, sort, false);
    }
    return declare(name, sort, true);
  }

  private Mapping declare(String name, Sort sort, boolean isConstructor) {
    noteFaults(name, List.of(sort));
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
