package org.paritykit.temporal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.Internal;
import org.paritykit.model.io.text.TextRange;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/**
 * A formula of LTL, CTL or CTL*. Immutable, and equal to any other of the same shape and atoms.
 *
 * <pre>{@code
 * TemporalFormula<String> read = TemporalFormula.parse("G (request -> F grant)");
 * TemporalFormula<String> grant = TemporalFormula.atom("grant");
 * TemporalFormula<String> built = TemporalFormula.atom("request").implies(grant.eventually()).always();
 * System.out.println(read.equals(built)); // prints true
 * }</pre>
 *
 * @param <A> the type of the atoms: any objects with {@code equals} and {@code hashCode}
 */
public final class TemporalFormula<A> {
  private static final int NOWHERE = -1;

  private final TemporalOperator operator;
  private final ImmutableList<TemporalFormula<A>> operands;
  private final @Nullable A atom;
  private final int start;
  private final int end;
  private final int depth;
  private final int hash;
  private final boolean isLinear;
  private final boolean isStateFormula;

  TemporalFormula(
      TemporalOperator operator,
      List<TemporalFormula<A>> operands,
      @Nullable A atom,
      int start,
      int end) {
    this.operator = operator;
    this.operands = ImmutableList.copyOf(operands);
    this.atom = atom;
    this.start = start;
    this.end = end;
    int deepest = 0;
    boolean linear = !operator.isQuantifier();
    boolean state = !operator.isTemporal();
    for (TemporalFormula<A> operand : this.operands) {
      deepest = Math.max(deepest, operand.depth);
      linear &= operand.isLinear;
      state &= operand.isStateFormula;
    }
    depth = deepest + 1;
    isLinear = linear;
    isStateFormula = state || operator.isQuantifier();
    hash =
        31 * (31 * operator.name().hashCode() + this.operands.hashCode()) + Objects.hashCode(atom);
  }

  /**
   * {@return the formula that a text spells} An atom is a name, perhaps with arguments; or any text
   * in double quotes, which are taken off; or in single quotes or braces, which are not.
   *
   * @param text in the syntax of Spot, with {@code A} and {@code E} for all runs and some run
   * @throws InputException if it is malformed
   */
  public static TemporalFormula<String> parse(String text) {
    return read(WholeText.of("<formula>", text), Settings.defaults());
  }

  /**
   * Reads a formula whose parts know where they are written.
   *
   * @hidden
   */
  @Internal
  public static TemporalFormula<String> read(WholeText text, Settings settings) {
    return TemporalParser.parse(text, false, settings);
  }

  /**
   * Reads a formula that may quantify over data. The head of a quantifier, up to its dot, is an
   * atom: {@code forall d: D. f} is read as {@code head -> f}, and {@code exists} with {@code &&}.
   *
   * @param startsWithOperator tells whether a word such as {@code GFa} is more than one atom
   * @hidden
   */
  @Internal
  public static TemporalFormula<String> readWithData(
      WholeText text, Predicate<String> startsWithOperator, Settings settings) {
    return TemporalParser.parse(new TemporalLexer(text, false, startsWithOperator), true, settings);
  }

  /**
   * Reads LTL over signals, in which {@code A} and {@code E} are names like any other. A word such
   * as {@code GFa} is one atom, for the caller to take apart.
   *
   * @hidden
   */
  @Internal
  public static TemporalFormula<String> readOverSignals(WholeText text, Settings settings) {
    return TemporalParser.parse(text, true, settings);
  }

  /**
   * {@return the formula that holds where an atom does}
   *
   * @param <A> the type of the atoms
   * @param atom any object
   */
  public static <A> TemporalFormula<A> atom(A atom) {
    return new TemporalFormula<>(
        TemporalOperator.ATOM, List.of(), requireNonNull(atom), NOWHERE, NOWHERE);
  }

  /**
   * {@return true or false}
   *
   * @param <A> the type of the atoms
   * @param value which of them
   */
  public static <A> TemporalFormula<A> constant(boolean value) {
    return of(value ? TemporalOperator.TRUE : TemporalOperator.FALSE, List.of());
  }

  /**
   * {@return an operator applied to operands} A conjunction or a disjunction takes any number.
   *
   * @param <A> the type of the atoms
   * @param operator any but {@link TemporalOperator#ATOM}
   * @param operands as many as it takes
   */
  public static <A> TemporalFormula<A> of(
      TemporalOperator operator, List<TemporalFormula<A>> operands) {
    int arity =
        switch (operator) {
          case ATOM -> throw new IllegalArgumentException("an atom has no operands; use atom");
          case TRUE, FALSE -> 0;
          case NOT, NEXT, EVENTUALLY, ALWAYS, ALL_RUNS, SOME_RUN -> 1;
          case AND, OR -> Math.max(2, operands.size());
          default -> 2;
        };
    if (operands.size() < arity
        && (operator == TemporalOperator.AND || operator == TemporalOperator.OR)) {
      return operands.isEmpty() ? constant(operator == TemporalOperator.AND) : operands.get(0);
    }
    checkArgument(operands.size() == arity, "%s takes %s operands", operator, arity);
    return new TemporalFormula<>(operator, operands, null, NOWHERE, NOWHERE);
  }

  /** {@return the negation of this} */
  public TemporalFormula<A> not() {
    return of(TemporalOperator.NOT, List.of(this));
  }

  /** {@return {@code X this}: it holds at the next point} */
  public TemporalFormula<A> next() {
    return of(TemporalOperator.NEXT, List.of(this));
  }

  /** {@return {@code F this}: it holds now or later} */
  public TemporalFormula<A> eventually() {
    return of(TemporalOperator.EVENTUALLY, List.of(this));
  }

  /** {@return {@code G this}: it holds from now on} */
  public TemporalFormula<A> always() {
    return of(TemporalOperator.ALWAYS, List.of(this));
  }

  /** {@return {@code A this}} */
  public TemporalFormula<A> onAllRuns() {
    return of(TemporalOperator.ALL_RUNS, List.of(this));
  }

  /** {@return {@code E this}} */
  public TemporalFormula<A> onSomeRun() {
    return of(TemporalOperator.SOME_RUN, List.of(this));
  }

  /**
   * {@return {@code this && other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> and(TemporalFormula<A> other) {
    return of(TemporalOperator.AND, List.of(this, other));
  }

  /**
   * {@return {@code this || other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> or(TemporalFormula<A> other) {
    return of(TemporalOperator.OR, List.of(this, other));
  }

  /**
   * {@return {@code this -> other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> implies(TemporalFormula<A> other) {
    return of(TemporalOperator.IMPLIES, List.of(this, other));
  }

  /**
   * {@return {@code this <-> other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> iff(TemporalFormula<A> other) {
    return of(TemporalOperator.IFF, List.of(this, other));
  }

  /**
   * {@return {@code this U other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> until(TemporalFormula<A> other) {
    return of(TemporalOperator.UNTIL, List.of(this, other));
  }

  /**
   * {@return {@code this W other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> weakUntil(TemporalFormula<A> other) {
    return of(TemporalOperator.WEAK_UNTIL, List.of(this, other));
  }

  /**
   * {@return {@code this R other}}
   *
   * @param other the right operand
   */
  public TemporalFormula<A> releases(TemporalFormula<A> other) {
    return of(TemporalOperator.RELEASE, List.of(this, other));
  }

  /** {@return what stands at the top} */
  public TemporalOperator operator() {
    return operator;
  }

  /** {@return the operands, from left to right} */
  public ImmutableList<TemporalFormula<A>> operands() {
    return operands;
  }

  /**
   * {@return the atom that this is}
   *
   * @throws IllegalStateException if its operator is another
   */
  public A atom() {
    checkState(atom != null, "this is no atom");
    return requireNonNull(atom);
  }

  /** {@return all its atoms, from left to right} */
  public ImmutableSet<A> atoms() {
    ImmutableSet.Builder<A> atoms = ImmutableSet.builder();
    for (TemporalFormula<A> part : parts()) {
      if (part.atom != null) {
        atoms.add(part.atom);
      }
    }
    return atoms.build();
  }

  /** {@return whether it is in LTL, and so has neither {@code A} nor {@code E}} */
  public boolean isLinear() {
    return isLinear;
  }

  /**
   * {@return whether it is in CTL*, so that each temporal operator is under an {@code A} or an
   * {@code E}}
   */
  public boolean isStateFormula() {
    return isStateFormula;
  }

  /**
   * {@return the same formula over other atoms}
   *
   * @param <B> the type of the new atoms
   * @param replacement gives the new atom for an old one
   */
  public <B> TemporalFormula<B> map(Function<? super A, ? extends B> replacement) {
    return rebuilt(
        part ->
            part.atom == null
                ? null
                : atomAt(part.range(), requireNonNull(replacement.apply(part.atom))));
  }

  /**
   * {@return this formula with parts replaced, from the atoms up}
   *
   * @param <B> the type of the new atoms
   * @param replacement gives what stands for a part, or null to keep the part's operator
   * @throws IllegalArgumentException if it gives null for an atom
   */
  public <B> TemporalFormula<B> rebuilt(
      Function<TemporalFormula<A>, @Nullable TemporalFormula<B>> replacement) {
    IdentityHashMap<TemporalFormula<A>, TemporalFormula<B>> done = new IdentityHashMap<>();
    for (TemporalFormula<A> part : parts()) {
      TemporalFormula<B> replaced = replacement.apply(part);
      if (replaced == null && part.atom != null) {
        throw new IllegalArgumentException("nothing replaces the atom " + part.atom);
      }
      List<TemporalFormula<B>> below = new ArrayList<>();
      for (TemporalFormula<A> operand : part.operands) {
        below.add(requireNonNull(done.get(operand)));
      }
      done.put(part, replaced != null ? replaced : at(part.range(), part.operator, below));
    }
    return requireNonNull(done.get(this));
  }

  /** {@return its parts, each after its operands} One object that occurs twice is listed once. */
  public List<TemporalFormula<A>> parts() {
    List<TemporalFormula<A>> parts = new ArrayList<>();
    IdentityHashMap<TemporalFormula<A>, Boolean> isListed = new IdentityHashMap<>();
    Deque<TemporalFormula<A>> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      TemporalFormula<A> top = pending.element();
      if (isListed.putIfAbsent(top, false) == null) {
        for (TemporalFormula<A> operand : top.operands.reverse()) {
          pending.push(operand);
        }
      } else if (Boolean.FALSE.equals(isListed.put(pending.pop(), true))) {
        parts.add(top);
      }
    }
    return parts;
  }

  /**
   * Returns where it stands in the text that it was read from.
   *
   * @hidden
   */
  @Internal
  public TextRange range() {
    return new TextRange(start, end);
  }

  /**
   * Returns an atom with a place in a text.
   *
   * @hidden
   */
  @Internal
  public static <A> TemporalFormula<A> atomAt(TextRange range, A atom) {
    return new TemporalFormula<>(
        TemporalOperator.ATOM, List.of(), atom, range.start(), range.end());
  }

  /**
   * Returns any other formula with a place in a text.
   *
   * @hidden
   */
  @Internal
  public static <A> TemporalFormula<A> at(
      TextRange range, TemporalOperator operator, List<TemporalFormula<A>> operands) {
    return new TemporalFormula<>(operator, operands, null, range.start(), range.end());
  }

  /** {@return how deeply it nests, which is 1 for an atom} */
  public int depth() {
    return depth;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof TemporalFormula<?> other)) {
      return false;
    }
    Deque<TemporalFormula<?>> pairs = new ArrayDeque<>(List.of(this, other));
    IdentityHashMap<TemporalFormula<?>, TemporalFormula<?>> compared = new IdentityHashMap<>();
    while (!pairs.isEmpty()) {
      TemporalFormula<?> left = pairs.remove();
      TemporalFormula<?> right = pairs.remove();
      if (left.hash != right.hash
          || left.operator != right.operator
          || left.operands.size() != right.operands.size()
          || !Objects.equals(left.atom, right.atom)) {
        return false;
      }
      Object earlier = compared.put(left, right);
      for (int index = 0; earlier != right && index < left.operands.size(); index++) {
        pairs.add(left.operands.get(index));
        pairs.add(right.operands.get(index));
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /**
   * {@return its text}
   *
   * @param atomText gives the text of an atom, with any quotes that it needs
   */
  public String toString(Function<? super A, String> atomText) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(map(atomText)));
    while (!pending.isEmpty()) {
      Object piece = pending.pop();
      if (!(piece instanceof TemporalFormula<?> part)) {
        text.append(piece);
      } else if (part.operands.isEmpty()) {
        text.append(part.atom != null ? part.atom : part.operator.symbol);
      } else {
        part.pushPieces(pending);
      }
    }
    return text.toString();
  }

  private void pushPieces(Deque<Object> pending) {
    for (int index = operands.size() - 1; index >= 0; index--) {
      boolean needsBrackets = operands.get(index).operands.size() > 1;
      pending.push(needsBrackets ? ")" : "");
      pending.push(operands.get(index));
      pending.push(needsBrackets ? "(" : "");
      if (index > 0) {
        pending.push(" " + operator.symbol + " ");
      } else if (operands.size() == 1) {
        pending.push(operator == TemporalOperator.NOT ? "!" : operator.symbol + " ");
      }
    }
  }

  /** Returns a text that {@link #parse} reads back, as does Spot if it is in LTL. */
  @Override
  public String toString() {
    return toString(each -> TemporalLexer.quotedIfNeeded(each.toString()));
  }
}
