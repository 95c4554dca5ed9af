package org.paritykit.data.typing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
  private final boolean isComplete;
  private final Settings settings;

  Sorts(List<Declarations.SortDeclaration> declarations, boolean isComplete, Settings settings) {
    this.isComplete = isComplete;
    this.settings = settings;
    for (Declarations.SortDeclaration declaration : declarations) {
      Declarations.SortDeclaration first = declared.putIfAbsent(declaration.name(), declaration);
      if (STANDARD.containsKey(declaration.name())
          || (first != null && !definitionOf(first).equals(definitionOf(declaration)))) {
        throw declaration
            .span()
            .error("the sort '" + declaration.name() + "' is declared twice", "Rename one.");
      }
    }
    for (Declarations.SortDeclaration declaration : declarations) {
      named(declaration.name(), declaration.span());
    }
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

  List<Sort> resolve(List<SortExpr> sorts) {
    List<Sort> resolved = new ArrayList<>();
    for (SortExpr sort : sorts) {
      resolved.add(resolve(sort));
    }
    return resolved;
  }

  Sort resolve(SortExpr sort) {
    if (sort instanceof SortExpr.Named name) {
      return named(name.name(), name.span());
    }
    if (sort instanceof SortExpr.Container container) {
      Sort.Kind kind = Sort.Kind.valueOf(container.name().toUpperCase(Locale.ROOT));
      return Sort.container(kind, resolve(container.element()));
    }
    if (sort instanceof SortExpr.Arrow arrow) {
      return Sort.function(resolve(arrow.domain()), resolve(arrow.result()));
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

  private Sort named(String name, Span use) {
    Sort sort = named.get(name);
    if (sort == null) {
      Declarations.SortDeclaration declaration = declared.get(name);
      sort = declaration == null ? undeclared(name, use) : defined(declaration);
      named.put(name, sort);
    }
    return sort;
  }

  private Sort defined(Declarations.SortDeclaration declaration) {
    String name = declaration.name();
    SortExpr definition = declaration.definition();
    if (definition == null) {
      return Sort.named(Sort.Kind.ABSTRACT, name);
    }
    if (definition instanceof SortExpr.Struct struct) {
      return struct(struct, name);
    }
    if (!resolving.add(name)) {
      throw declaration
          .span()
          .error("the sort '" + name + "' is defined by itself", "Only a 'struct' can recur.");
    }
    if (resolving.size() > settings.limit(Limit.NESTING)) {
      throw declaration.span().pastLimit(Limit.NESTING, settings, "too many sorts name each other");
    }
    Sort sort = resolve(definition);
    resolving.remove(name);
    return sort;
  }

  private Sort undeclared(String name, Span use) {
    if (isComplete) {
      Set<String> known = new TreeSet<>(named.keySet());
      known.addAll(declared.keySet());
      throw use.error("unknown sort '" + name + "'", Signature.didYouMean(known, name, settings));
    }
    Sort sort = Sort.named(Sort.Kind.FOUND, name);
    undeclared.put(sort, use);
    return sort;
  }
}
