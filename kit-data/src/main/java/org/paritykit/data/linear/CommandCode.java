package org.paritykit.data.linear;

import static java.util.Objects.requireNonNull;
import static org.paritykit.data.linear.CommandText.free;
import static org.paritykit.data.linear.CommandText.logical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.compile.Code;
import org.paritykit.data.compile.Compiler;
import org.paritykit.data.compile.Program;
import org.paritykit.data.compile.Solutions;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.data.value.Value;

/** A command, compiled. The parameters that it mentions take the first places of its frame. */
final class CommandCode {
  final int number;
  final Span span;
  final @Nullable Object head;

  /** The numbers of the parameters that it mentions. */
  final int[] mentioned;

  /** For each of those, the only value with which it has moves, if a conjunct plainly says so. */
  final @Nullable Value[] required;

  final Search whole;
  final @Nullable Listing listing;

  /** The numbers of the parameters that it writes. */
  final int[] written;

  /** A frame that has the constants. */
  final Value[] frame;

  final int height;

  private final @Nullable Code[] requirements;

  /**
   * Finds moves.
   *
   * @param results the values of the written parameters, and then of the label's terms
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Search(Solutions solutions, Code[] results) {}

  /**
   * The same in two stages. Each value of an index, as in {@code i < 8 && cells . i == 0}, reads
   * other slots, so such variables are listed first, and the rest is searched for each by itself.
   *
   * @param places where the indices stand in the frame
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Listing(Solutions indices, int[] places, Search rest) {}

  CommandCode(
      int number,
      CommandText text,
      Parameters parameters,
      Map<Variable, Value> constants,
      Program program) {
    this.number = number;
    this.span = text.span;
    this.head = text.head;
    Set<Variable> free = free(text.conjuncts);
    free.addAll(free(text.results));
    text.variables.forEach(free::remove);
    List<Variable> fixed = new ArrayList<>(free);
    fixed.retainAll(constants.keySet());
    fixed.forEach(free::remove);
    List<Variable> own = new ArrayList<>(free);
    mentioned = numbers(own, parameters);
    written = numbers(text.written, parameters);

    Compiler compiler = program.compiler();
    compiler.bindAll(own);
    compiler.bindAll(fixed);
    required = new Value[own.size()];
    requirements = new Code[own.size()];
    for (Term conjunct : text.conjuncts) {
      CommandText.Requirement needed = CommandText.Requirement.of(conjunct);
      if (needed != null && own.contains(needed.variable())) {
        requirements[own.indexOf(needed.variable())] =
            compiler.compile(needed.value(), needed.sort());
      }
    }
    whole = search(text.variables, text.conjuncts, text, compiler);
    listing = listing(text, compiler);
    frame = new Value[compiler.frameSize()];
    for (Variable constant : fixed) {
      frame[compiler.slotOf(constant)] = requireNonNull(constants.get(constant));
    }
    height = compiler.height();
  }

  private static int[] numbers(List<Variable> some, Parameters parameters) {
    int[] numbers = new int[some.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = parameters.numberOf(some.get(index));
    }
    return numbers;
  }

  /** Works out {@link #required}, once the code is linked. */
  void findRequired(Evaluator evaluator) {
    for (int index = 0; index < required.length; index++) {
      Code code = requirements[index];
      if (code != null) {
        evaluator.fuel.refill();
        Value value = evaluator.fuel.attempt(() -> code.value(frame.clone(), evaluator));
        required[index] = value != null && value.isExact ? value : null;
      }
    }
  }

  /**
   * Compiles the search for the variables that can be listed first, or returns null if none can.
   */
  private static @Nullable Listing listing(CommandText text, Compiler compiler) {
    List<Variable> listed = new ArrayList<>();
    List<Term> taken = new ArrayList<>();
    for (Term conjunct : text.conjuncts) {
      if (Collections.disjoint(conjunct.free(), text.variables)) {
        taken.add(conjunct);
      }
    }
    for (Variable variable : text.variables) {
      List<Term> bounds = bounds(variable, text);
      if (bounds != null
          && (!bounds.isEmpty() || compiler.solutions(List.of(variable), bounds).isPlain())) {
        listed.add(variable);
        taken.addAll(bounds);
      }
    }
    if (listed.isEmpty()) {
      return null;
    }
    List<Variable> others = new ArrayList<>(text.variables);
    others.removeAll(listed);
    List<Term> rest = new ArrayList<>(text.conjuncts);
    rest.removeAll(taken);
    Solutions indices = compiler.solutions(listed, taken);
    int[] places = new int[listed.size()];
    Arrays.setAll(places, index -> compiler.slotOf(listed.get(index)));
    return new Listing(indices, places, search(others, rest, text, compiler));
  }

  /**
   * Returns the conjuncts on a variable that do not use it to look into a list or a struct; or null
   * if an equation gives it its value, so that it needs no list.
   */
  private static @Nullable List<Term> bounds(Variable variable, CommandText text) {
    List<Term> bounds = new ArrayList<>();
    for (Term conjunct : text.conjuncts) {
      Term plain = conjunct.is(Operator.NOT) ? conjunct.operands().get(0) : conjunct;
      boolean isDirect =
          plain instanceof Term.Standard && plain.operands().contains(new Term.Use(variable));
      if (isDirect && CommandText.isEquation(conjunct)) {
        return null;
      }
      Set<Variable> others = plain.free();
      if (others.remove(variable)
          && Collections.disjoint(others, text.variables)
          && (isDirect || !looksInside(plain))) {
        bounds.add(conjunct);
      }
    }
    return bounds;
  }

  private static boolean looksInside(Term term) {
    if (term instanceof Term.Use) {
      return Part.hasPieces(term.sort());
    }
    for (Term below : term.is(Operator.LENGTH) ? List.<Term>of() : term.below()) {
      if (looksInside(below)) {
        return true;
      }
    }
    return false;
  }

  private static Search search(
      List<Variable> variables, List<Term> conjuncts, CommandText text, Compiler compiler) {
    Solutions solutions = solutions(variables, conjuncts, free(text.results), compiler);
    return new Search(solutions, compiler.compile(text.results, text.sorts));
  }

  /** If no result needs the variables, one solution is as good as all, of which may be no end. */
  private static Solutions solutions(
      List<Variable> variables, List<Term> conjuncts, Set<Variable> needed, Compiler compiler) {
    if (variables.isEmpty() || !Collections.disjoint(variables, needed)) {
      return compiler.solutions(variables, conjuncts);
    }
    Term all = conjuncts.size() == 1 ? conjuncts.get(0) : logical(Operator.AND, conjuncts);
    return compiler.solutions(List.of(), List.of(new Term.Quantified(false, variables, all)));
  }
}
