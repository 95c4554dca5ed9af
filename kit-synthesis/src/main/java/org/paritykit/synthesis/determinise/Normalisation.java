package org.paritykit.synthesis.determinise;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * Rewrites a formula as a combination of simple ones: in each, no operator that must end stands
 * under one that may go on for ever, or the other way round. Every formula has such a form, as
 * Sickert and Esparza showed, and the rules follow theirs. Most specifications are in it as they
 * are written.
 */
final class Normalisation {
  private final LtlFactory factory;
  private final Map<Ltl, Ltl> done = new HashMap<>();

  Normalisation(LtlFactory factory) {
    this.factory = factory;
    factory.keepUntils();
  }

  Ltl of(Ltl formula) {
    Ltl result = done.get(formula);
    if (result == null) {
      result = formula.settles || formula.not().settles ? formula : rewritten(formula);
      done.put(formula, result);
    }
    return result;
  }

  private Ltl rewritten(Ltl formula) {
    if (formula.kind == Ltl.Kind.AND || formula.kind == Ltl.Kind.OR) {
      return factory.plain(formula.kind, formula.operands.stream().map(this::of).toList());
    }
    Ltl independent =
        below(formula, part -> part.isPrefixIndependent() && part.kind != Ltl.Kind.LETTERS);
    if (independent != null) {
      return either(
          independent,
          with(formula, independent, factory.constant(true)),
          with(formula, independent, factory.constant(false)));
    }
    if (formula.kind == Ltl.Kind.ALWAYS && formula.left().kind == Ltl.Kind.EVENTUALLY) {
      return of(formula.not()).not();
    }
    if (formula.kind == Ltl.Kind.EVENTUALLY && formula.left().kind == Ltl.Kind.ALWAYS) {
      Ltl strong = requireNonNull(below(formula.left(), part -> part.kind.isStrong()));
      return either(
          recurs(strong),
          with(formula, strong, weakened(strong)),
          with(formula, strong, factory.constant(false)));
    }
    Ltl weak =
        formula.kind.isWeak()
            ? formula
            : requireNonNull(below(formula, part -> part.kind.isWeak() && !part.isSafety));
    Ltl strong = below(weak, part -> part.kind.isStrong() && !part.not().isSafety);
    strong = strong != null ? strong : requireNonNull(below(weak, part -> part.kind.isStrong()));
    return either(
        recurs(strong),
        with(formula, strong, weakened(strong)),
        ifItStops(formula, strong, new HashMap<>()));
  }

  /** Returns {@code condition && then || otherwise}, normalised. */
  private Ltl either(Ltl condition, Ltl then, Ltl otherwise) {
    return factory.plain(
        Ltl.Kind.OR,
        List.of(factory.plain(Ltl.Kind.AND, List.of(of(condition), of(then))), of(otherwise)));
  }

  /** Returns the outermost part below the top that passes a test, or null. */
  private static @Nullable Ltl below(Ltl formula, Predicate<Ltl> test) {
    Set<Ltl> seen = new HashSet<>();
    Deque<Ltl> pending = new ArrayDeque<>(formula.operands);
    while (!pending.isEmpty() && !test.test(pending.element())) {
      pending.remove().operands.stream().filter(seen::add).forEach(pending::add);
    }
    return pending.peek();
  }

  private Ltl with(Ltl formula, Ltl part, Ltl replacement) {
    return factory.replaced(formula, each -> each.equals(part) ? replacement : null);
  }

  /** Returns the formula that what an operator waits for comes again and again. */
  private Ltl recurs(Ltl strong) {
    return factory.always(
        factory.eventually(strong.kind == Ltl.Kind.UNTIL ? strong.right() : strong.left()));
  }

  /** Returns what an operator comes to then. */
  private Ltl weakened(Ltl strong) {
    if (strong.kind == Ltl.Kind.EVENTUALLY) {
      return factory.constant(true);
    }
    return factory.of(
        strong.kind == Ltl.Kind.UNTIL ? Ltl.Kind.WEAK_UNTIL : Ltl.Kind.RELEASE, strong.operands);
  }

  /**
   * If a part holds only finitely often, what goes on for ever around it must in the end do without
   * it.
   */
  private Ltl ifItStops(Ltl formula, Ltl strong, Map<Ltl, Ltl> known) {
    Ltl result = known.get(formula);
    if (result == null) {
      result = formula;
      if (below(formula, strong::equals) != null) {
        List<Ltl> operands =
            formula.operands.stream().map(operand -> ifItStops(operand, strong, known)).toList();
        result =
            formula.kind.isWeak()
                ? ending(formula, operands, strong)
                : factory.of(formula.kind, operands);
      }
      known.put(formula, result);
    }
    return result;
  }

  private Ltl ending(Ltl weak, List<Ltl> operands, Ltl strong) {
    Ltl lasting = weak.kind == Ltl.Kind.RELEASE ? weak.right() : weak.left();
    Ltl forEver = factory.always(with(lasting, strong, factory.constant(false)));
    return switch (weak.kind) {
      case RELEASE ->
          factory.of(
              Ltl.Kind.STRONG_RELEASE,
              List.of(factory.or(operands.get(0), forEver), operands.get(1)));
      case WEAK_UNTIL ->
          factory.of(
              Ltl.Kind.UNTIL, List.of(operands.get(0), factory.or(operands.get(1), forEver)));
      default -> factory.of(Ltl.Kind.UNTIL, List.of(operands.get(0), forEver));
    };
  }
}
