package org.paritykit.data.linear;

import static org.paritykit.data.linear.CommandText.free;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Operator;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Divides a command into factors that happen together, each of which reads as few parameters as it
 * can. So {@code x > 0 && y > 0 -> P(x - 1, y - 1)} is learnt for each x and for each y, and not
 * for each pair. A factor also gets the conjuncts that cost it nothing, since they may guard its
 * terms.
 */
final class Factors {
  private final Parameters parameters;
  private final List<Variable> bound;

  /** In the order of the text, since an earlier conjunct may guard a later one. */
  private final List<Piece> pieces = new ArrayList<>();

  /** The parameters of which the command needs one value, and which are therefore free to read. */
  private final Set<Variable> required = new HashSet<>();

  /** A conjunct, an argument with the parameter that it is for, or the label. */
  private static final class Piece {
    final List<Term> terms;
    final @Nullable Variable target;
    final Command.@Nullable Label label;

    /** What it reads, together with the pieces with which it shares a bound variable. */
    Set<Variable> needs;

    Piece(List<Term> terms, @Nullable Variable target, Command.@Nullable Label label) {
      this.terms = terms;
      this.target = target;
      this.label = label;
      this.needs = free(terms);
    }

    boolean isConjunct() {
      return target == null && label == null;
    }
  }

  private Factors(Parameters parameters, List<Variable> bound) {
    this.parameters = parameters;
    this.bound = bound;
  }

  /** Returns those of the context, and then the command's own. */
  static List<CommandText> of(Command command, List<Variable> targets, Parameters parameters) {
    Factors context = new Factors(parameters, List.of());
    for (Term condition : command.context()) {
      context.addConjuncts(condition, false);
    }
    Factors own = new Factors(parameters, command.variables());
    for (Term condition : command.conditions()) {
      own.addConjuncts(condition, false);
    }
    for (int index = 0; index < targets.size(); index++) {
      Term argument = command.arguments().get(index);
      if (!own.isCopy(argument, targets.get(index))) {
        own.pieces.add(new Piece(List.of(argument), targets.get(index), null));
      }
    }
    Command.Label label = command.label();
    if (label != null) {
      own.pieces.add(new Piece(label.terms(), null, label));
    }
    List<CommandText> all = context.divide(List.of(), command.span());
    all.addAll(own.divide(context.pieces, command.span()));
    return all.isEmpty() ? List.of(new CommandText(command.span())) : all;
  }

  private void addConjuncts(Term term, boolean isNegated) {
    if (term.is(Operator.NOT)) {
      addConjuncts(term.operands().get(0), !isNegated);
    } else if (term.is(isNegated ? Operator.OR : Operator.AND)) {
      for (Term operand : term.operands()) {
        addConjuncts(operand, isNegated);
      }
    } else {
      Term conjunct = isNegated ? CommandText.logical(Operator.NOT, List.of(term)) : term;
      pieces.add(new Piece(List.of(conjunct), null, null));
      CommandText.Requirement needed = CommandText.Requirement.of(conjunct);
      if (needed != null && isParameter(needed.variable())) {
        required.add(needed.variable());
      }
    }
  }

  private boolean isParameter(Variable variable) {
    return !bound.contains(variable) && parameters.numberOf(variable) >= 0;
  }

  private boolean isCopy(Term argument, Variable target) {
    return argument instanceof Term.Use use
        && isParameter(use.variable())
        && parameters.numberOf(use.variable()) == parameters.numberOf(target);
  }

  /** Makes a factor for each largest set of what pieces need. */
  private List<CommandText> divide(List<Piece> context, Span span) {
    for (Piece piece : pieces) {
      piece.needs.removeIf(
          read -> required.contains(read) || !(isParameter(read) || bound.contains(read)));
    }
    for (Variable variable : bound) {
      Set<Variable> together = new HashSet<>();
      for (Piece piece : pieces) {
        if (piece.needs.contains(variable)) {
          together.addAll(piece.needs);
          piece.needs = together;
        }
      }
    }
    List<Set<Variable>> largest = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!largest.contains(piece.needs) && !hasLarger(piece.needs)) {
        largest.add(piece.needs);
      }
    }
    List<Piece> left = new ArrayList<>(pieces);
    List<CommandText> factors = new ArrayList<>();
    for (Set<Variable> reads : largest) {
      factors.add(factor(reads, context, left, span));
    }
    return factors;
  }

  private boolean hasLarger(Set<Variable> needs) {
    for (Piece other : pieces) {
      if (other.needs.size() > needs.size() && other.needs.containsAll(needs)) {
        return true;
      }
    }
    return false;
  }

  /** Takes from the pieces that are left all that need no more than some variables. */
  private CommandText factor(
      Set<Variable> reads, List<Piece> context, List<Piece> left, Span span) {
    CommandText text = new CommandText(span);
    for (Piece piece : context) {
      if (!piece.needs.isEmpty() && reads.containsAll(free(piece.terms))) {
        text.conjuncts.addAll(piece.terms);
      }
    }
    for (Iterator<Piece> each = left.iterator(); each.hasNext(); ) {
      Piece piece = each.next();
      if (!reads.containsAll(piece.needs)) {
        continue;
      }
      (piece.isConjunct() ? text.conjuncts : text.results).addAll(piece.terms);
      if (piece.target != null) {
        text.written.add(piece.target);
        text.sorts.add(piece.target.sort);
      } else if (piece.label != null) {
        text.head = piece.label.head();
        text.sorts.addAll(piece.label.sorts());
      }
      if (!piece.isConjunct()) {
        each.remove();
      }
    }
    text.variables.addAll(bound);
    text.variables.retainAll(reads);
    return text;
  }
}
