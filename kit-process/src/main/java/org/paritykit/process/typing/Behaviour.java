package org.paritykit.process.typing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.process.action.ActionOperator;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.syntax.ProcessExpr;

/** A process expression with its names resolved and its data typed, told apart by identity. */
public abstract sealed class Behaviour {
  public final Span span;

  Behaviour(Span span) {
    this.span = span;
  }

  /** Returns the behaviours just below this one. */
  public List<Behaviour> operands() {
    return List.of();
  }

  /** Actions that happen at once; {@code tau} if there are none. */
  public static final class Act extends Behaviour {
    public final List<ActionSymbol> symbols;
    public final List<List<Term>> arguments;

    Act(Span span, List<ActionSymbol> symbols, List<List<Term>> arguments) {
      super(span);
      this.symbols = symbols;
      this.arguments = arguments;
    }
  }

  /** A call of a process. */
  public static final class Invocation extends Behaviour {
    public final Definition process;

    /**
     * The arguments, in the order of the parameters. A process that calls itself may leave some.
     */
    public final Map<Variable, Term> given;

    Invocation(Span span, Definition process, Map<Variable, Term> given) {
      super(span);
      this.process = process;
      this.given = given;
    }

    /**
     * Returns the argument for a parameter, which is the parameter itself if it keeps its value.
     */
    public Term argument(Variable parameter) {
      Term argument = given.get(parameter);
      return argument != null ? argument : new Term.Use(parameter);
    }
  }

  /** One of its options; {@code delta} if there are none. */
  public static final class Choice extends Behaviour {
    private final List<Behaviour> options;

    Choice(Span span, List<Behaviour> options) {
      super(span);
      this.options = options;
    }

    @Override
    public List<Behaviour> operands() {
      return options;
    }
  }

  /** {@code first . rest}. */
  public static final class Sequence extends Behaviour {
    public final Behaviour first;
    public final Behaviour rest;

    Sequence(Span span, Behaviour first, Behaviour rest) {
      super(span);
      this.first = first;
      this.rest = rest;
    }

    @Override
    public List<Behaviour> operands() {
      return List.of(first, rest);
    }
  }

  /** {@code sum variables. body}. */
  public static final class Sum extends Behaviour {
    public final List<Variable> variables;
    public final Behaviour body;

    Sum(Span span, List<Variable> variables, Behaviour body) {
      super(span);
      this.variables = variables;
      this.body = body;
    }

    @Override
    public List<Behaviour> operands() {
      return List.of(body);
    }
  }

  /** {@code condition -> then <> otherwise}. */
  public static final class Conditional extends Behaviour {
    public final Term condition;
    public final Behaviour then;
    public final Behaviour otherwise;

    Conditional(Span span, Term condition, Behaviour then, Behaviour otherwise) {
      super(span);
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public List<Behaviour> operands() {
      return List.of(then, otherwise);
    }
  }

  /** Behaviours in parallel, or one beneath an operator. */
  public static final class Composite extends Behaviour {
    public final @Nullable ActionOperator operator;

    /** Where the operator's entries are written. */
    final List<ProcessExpr.Entry> entries;

    private final List<Behaviour> parts;

    Composite(
        Span span,
        @Nullable ActionOperator operator,
        List<ProcessExpr.Entry> entries,
        List<Behaviour> parts) {
      super(span);
      this.operator = operator;
      this.entries = entries;
      this.parts = parts;
    }

    @Override
    public List<Behaviour> operands() {
      return parts;
    }
  }

  public final boolean isDelta() {
    return this instanceof Choice && operands().isEmpty();
  }
}
