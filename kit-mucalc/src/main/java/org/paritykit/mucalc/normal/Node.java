package org.paritykit.mucalc.normal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Expr;

/**
 * A subformula without negations or regular formulas. Nodes form a graph without cycles, except
 * through the binder of a {@link Call}, and are told apart by identity.
 */
public abstract sealed class Node {
  private final Quote quote;
  private final Binders free;

  /** Equal for nodes that are written alike; negative until that is known. */
  int shape = -1;

  Node(Quote quote, Binders free) {
    this.quote = quote;
    this.free = free;
  }

  public Quote quote() {
    return quote;
  }

  /** Returns the data and fixpoint variables that occur free. */
  public Binders free() {
    return free;
  }

  /** Returns whether this is built from conditions and constants alone, and so needs no state. */
  public boolean isGuard() {
    return false;
  }

  /** Returns the nodes just below this one. */
  public abstract List<Node> operands();

  /** A conjunction or disjunction; without operands, a constant. */
  public static final class Junction extends Node {
    public final boolean isAnd;
    private final List<Node> operands;
    private final boolean isGuard;
    private final boolean hasGuard;

    Junction(Quote quote, boolean isAnd, List<Node> operands) {
      super(quote, freeIn(operands));
      this.isAnd = isAnd;
      this.operands = operands;
      boolean all = true;
      boolean some = false;
      for (Node operand : operands) {
        all &= operand.isGuard();
        some |= operand.isGuard() || (operand instanceof Junction inner && inner.hasGuard);
      }
      this.isGuard = all;
      this.hasGuard = some;
    }

    @Override
    public boolean isGuard() {
      return isGuard;
    }

    /** Returns whether a guard stands among the operands, or among theirs if they are junctions. */
    public boolean hasGuard() {
      return hasGuard;
    }

    private static Binders freeIn(List<Node> operands) {
      Binders free = Binders.NONE;
      for (Node operand : operands) {
        free = free.and(operand.free());
      }
      return free;
    }

    @Override
    public List<Node> operands() {
      return operands;
    }
  }

  /** A modality over one step. A box is universal in its variables, a diamond existential. */
  public static final class Modality extends Node {
    public final boolean isBox;
    public final Binders variables;
    public final Route.Step step;
    public final Node target;

    Modality(Quote quote, boolean isBox, Binders variables, Route.Step step, Node target) {
      super(quote, step.free().and(target.free()).without(variables));
      this.isBox = isBox;
      this.variables = variables;
      this.step = step;
      this.target = target;
    }

    @Override
    public List<Node> operands() {
      return List.of(target);
    }
  }

  /** A fixpoint, whose parameters are free in it: it is entered by a {@link Call}. */
  public static final class Fixpoint extends Node {
    public final Binder binder;
    public final int priority;
    public final Node body;

    /** If this stands for a repetition: the regular formula, and what follows it. */
    public final Route.@Nullable Repeat repeat;

    public final @Nullable Node sequel;

    Fixpoint(
        Quote quote,
        Binder binder,
        int priority,
        Node body,
        Route.@Nullable Repeat repeat,
        @Nullable Node sequel) {
      super(quote, body.free().without(Binders.of(List.of(binder))));
      this.binder = binder;
      this.priority = priority;
      this.body = body;
      this.repeat = repeat;
      this.sequel = sequel;
    }

    public boolean isGreatest() {
      return priority % 2 == 0;
    }

    @Override
    public List<Node> operands() {
      return List.of(body);
    }
  }

  /** Goes to a fixpoint with values for its parameters: from inside it, or for the first time. */
  public static final class Call extends Node {
    public final Binder binder;
    public final List<Expr> arguments;
    public final Binders freeInArguments;
    public final boolean isRecursive;

    Call(
        Quote quote,
        Binder binder,
        List<Expr> arguments,
        Binders freeInArguments,
        boolean isRecursive) {
      super(
          quote,
          freeInArguments.and(
              isRecursive
                  ? Binders.of(List.of(binder))
                  : binder.fixpoint().free().without(Binders.of(binder.parameters))));
      this.binder = binder;
      this.arguments = arguments;
      this.freeInArguments = freeInArguments;
      this.isRecursive = isRecursive;
    }

    @Override
    public List<Node> operands() {
      return isRecursive ? List.of() : List.of(binder.fixpoint());
    }
  }

  /** A condition on data, which is to be false if its quote is negated. */
  public static final class Condition extends Node {
    public final Expr condition;

    Condition(Quote quote, Expr condition, Binders free) {
      super(quote, free);
      this.condition = condition;
    }

    @Override
    public boolean isGuard() {
      return true;
    }

    @Override
    public List<Node> operands() {
      return List.of();
    }
  }

  /** A conjunction or disjunction over all values of its variables. */
  public static final class Quantifier extends Node {
    public final boolean isUniversal;
    public final Binders variables;
    public final Node body;
    private final boolean isGuard;

    Quantifier(Quote quote, boolean isUniversal, Binders variables, Node body) {
      super(quote, body.free().without(variables));
      this.isUniversal = isUniversal;
      this.variables = variables;
      this.body = body;
      this.isGuard = body.isGuard();
    }

    @Override
    public boolean isGuard() {
      return isGuard;
    }

    @Override
    public List<Node> operands() {
      return List.of(body);
    }
  }
}
