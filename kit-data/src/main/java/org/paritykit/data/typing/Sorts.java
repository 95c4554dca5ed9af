package org.paritykit.data.typing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.SortExpr;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Sort;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Limit;
import org.paritykit.model.run.Settings;

/** Resolves sorts as they are written. */
final class Sorts {
  private static final Map<String, Sort> STANDARD =
      Map.of(
          "Bool", Sort.BOOL, "Pos", Sort.POS, "Nat", Sort.NAT, "Int", Sort.INT, "Real", Sort.REAL);

  private final Map<String, Declarations.SortDeclaration> declared = new HashMap<>();
  private final Map<String, Sort> named = new HashMap<>(STANDARD);
  private final Map<String, Sort> structs = new HashMap<>();
  private final Set<String> resolving = new HashSet<>();
  private final Map<Sort, Span> undeclared = new LinkedHashMap<>();
  private final Deque<Map.Entry<Sort, SortExpr.Struct>> unfinished = new ArrayDeque<>();

  /** The stand-ins for sorts that are in error, each with that error. */
  private final Map<Sort, InputException> faults = new HashMap<>();

  /** The unknown names so far. The variables of a section are resolved for each equation. */
  private final IdentityHashMap<Span, Sort> unknown = new IdentityHashMap<>();

  private final Map<String, InputException> failed;
  private final boolean isComplete;
  private final Settings settings;

  Sorts(Declarations declarations, boolean isComplete, Settings settings, Errors errors) {
    this.failed = declarations.failed();
    this.isComplete = isComplete;
    this.settings = settings;
    for (Declarations.SortDeclaration declaration : declarations.sorts()) {
      String name = declaration.name();
      Declarations.SortDeclaration first = declared.putIfAbsent(name, declaration);
      if (STANDARD.containsKey(name)
          || (first != null && !definitionOf(first).equals(definitionOf(declaration)))) {
        InputException twice =
            declaration.span().error("the sort '" + name + "' is declared twice", "Rename one.");
        named.put(name, standIn(name, twice, errors));
      }
    }
    for (Declarations.SortDeclaration declaration : declarations.sorts()) {
      Sort sort = named(declaration.name(), declaration.span(), errors);
      if (faults.containsKey(sort) && declaration.definition() instanceof SortExpr.Struct struct) {
        faults.put(struct(struct, declaration.name()), faults.get(sort));
      }
    }
  }

  private Sort standIn(String name, InputException fault, Errors errors) {
    errors.add(fault);
    Sort sort = Sort.named(Sort.Kind.ABSTRACT, name);
    faults.put(sort, fault);
    return sort;
  }

  /** Returns the error of a sort or of a part of it, if there is one. */
  @Nullable InputException fault(Sort sort) {
    if (faults.isEmpty()) {
      return null;
    }
    InputException fault = faults.get(sort);
    for (Sort part : sort.parts()) {
      fault = fault != null ? fault : fault(part);
    }
    return fault;
  }

  private static String definitionOf(Declarations.SortDeclaration declaration) {
    SortExpr definition = declaration.definition();
    return definition == null ? "" : definition.span().compact();
  }

  /** Returns the sorts that nothing declares, each with its first use. */
  Map<Sort, Span> undeclared() {
    return undeclared;
  }

  /** Returns a structured sort whose constructors are still to be declared, if there is one. */
  Map.@Nullable Entry<Sort, SortExpr.Struct> nextUnfinished() {
    return unfinished.poll();
  }

  List<Sort> resolve(List<SortExpr> sorts, Errors errors) {
    List<Sort> resolved = new ArrayList<>();
    for (SortExpr sort : sorts) {
      resolved.add(resolve(sort, errors));
    }
    return resolved;
  }

  /** Returns a stand-in for a name that is in error. */
  Sort resolve(SortExpr sort, Errors errors) {
    if (sort instanceof SortExpr.Named name) {
      return named(name.name(), name.span(), errors);
    }
    if (sort instanceof SortExpr.Container container) {
      Sort.Kind kind = Sort.Kind.valueOf(container.name().toUpperCase(Locale.ROOT));
      return Sort.container(kind, resolve(container.element(), errors));
    }
    if (sort instanceof SortExpr.Arrow arrow) {
      return Sort.function(resolve(arrow.domain(), errors), resolve(arrow.result(), errors));
    }
    return struct((SortExpr.Struct) sort, sort.span().quoted());
  }

  /** Structured sorts that are written alike are one sort. */
  private Sort struct(SortExpr.Struct struct, String name) {
    return structs.computeIfAbsent(
        struct.span().compact(),
        text -> {
          Sort sort = Sort.named(Sort.Kind.STRUCT, name);
          unfinished.add(Map.entry(sort, struct));
          return sort;
        });
  }

  private Sort named(String name, Span use, Errors errors) {
    Sort sort = named.get(name);
    if (sort == null) {
      Declarations.SortDeclaration declaration = declared.get(name);
      if (declaration == null && (isComplete || failed.containsKey(name))) {
        return unknown(name, use, errors);
      }
      sort = declaration == null ? undeclared(name, use) : defined(declaration, errors);
      named.put(name, sort);
    }
    return sort;
  }

  private Sort defined(Declarations.SortDeclaration declaration, Errors errors) {
    String name = declaration.name();
    SortExpr definition = declaration.definition();
    if (definition == null) {
      return Sort.named(Sort.Kind.ABSTRACT, name);
    }
    if (definition instanceof SortExpr.Struct struct) {
      return struct(struct, name);
    }
    if (!resolving.add(name)) {
      String message = "the sort '" + name + "' is defined by itself";
      return standIn(name, declaration.span().error(message, "Only a 'struct' can recur."), errors);
    }
    if (resolving.size() > settings.limit(Limit.NESTING)) {
      throw declaration.span().pastLimit(Limit.NESTING, settings, "too many sorts name each other");
    }
    Sort sort = resolve(definition, errors);
    resolving.remove(name);
    return sort;
  }

  private Sort unknown(String name, Span use, Errors errors) {
    Sort earlier = unknown.get(use);
    if (earlier != null) {
      errors.add(requireNonNull(faults.get(earlier)));
      return earlier;
    }
    InputException fault = failed.get(name);
    if (fault == null) {
      Set<String> known = new TreeSet<>(named.keySet());
      known.addAll(declared.keySet());
      fault = use.error("unknown sort '" + name + "'", Signature.didYouMean(known, name, settings));
    }
    Sort sort = standIn(name, fault, errors);
    unknown.put(use, sort);
    return sort;
  }

  private Sort undeclared(String name, Span use) {
    Sort sort = Sort.named(Sort.Kind.FOUND, name);
    undeclared.put(sort, use);
    return sort;
  }
}
