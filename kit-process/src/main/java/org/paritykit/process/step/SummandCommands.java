package org.paritykit.process.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paritykit.data.evaluate.Evaluator;
import org.paritykit.data.linear.Command;
import org.paritykit.data.term.Sort;
import org.paritykit.data.term.Term;
import org.paritykit.data.value.Value;
import org.paritykit.model.graph.Numbering;
import org.paritykit.process.action.ActionSymbol;
import org.paritykit.process.action.Alphabet;
import org.paritykit.process.typing.Behaviour;

/** The summands of a linear process as commands: each does a multi-action and calls a process. */
public final class SummandCommands {
  /** The initial one comes first. */
  public final Numbering<ControlLocation> locations = new Numbering<>();

  public final List<Command> commands = new ArrayList<>();

  /** The head of a label. */
  private record Symbols(List<ActionSymbol> inOrder) {
    // A record's own two would have the JVM generate classes at each start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Symbols symbols && inOrder.equals(symbols.inOrder);
    }

    @Override
    public int hashCode() {
      return inOrder.hashCode();
    }
  }

  private SummandCommands() {}

  /** Returns null unless all summands that a location leads to are of that form. */
  public static @Nullable SummandCommands from(
      ControlLocation start, Context context, Semantics semantics) {
    SummandCommands linear = new SummandCommands();
    linear.locations.add(start);
    for (int next = 0; next < linear.locations.objects().size(); next++) {
      for (Summand summand : semantics.summands(linear.locations.objects().get(next))) {
        if (!(summand.head instanceof Branch.Action action)
            || (context.mayTake(action.names) && !linear.add(next, summand))) {
          return null;
        }
      }
    }
    return linear;
  }

  private boolean add(int source, Summand summand) {
    TermCode[] continuation = summand.head.continuation;
    if (continuation.length != 1 || !(continuation[0] instanceof TermCode.At call)) {
      return false;
    }
    Behaviour.Act act = (Behaviour.Act) summand.text.head();
    List<Term> terms = new ArrayList<>();
    List<Sort> sorts = new ArrayList<>();
    for (int index = 0; index < act.symbols.size(); index++) {
      terms.addAll(act.arguments.get(index));
      sorts.addAll(act.symbols.get(index).sorts);
    }
    return commands.add(
        new Command(
            source,
            List.of(),
            summand.text.variables(),
            summand.text.conditions(),
            locations.add(call.location),
            call.arguments(),
            new Command.Label(new Symbols(act.symbols), terms, sorts),
            act.span));
  }

  /**
   * Returns the multi-action of a command's label, as some operators leave it; or null if they drop
   * it, or it has no value.
   */
  public static @Nullable Value multiAction(
      Object head, List<Value> arguments, Network operators, Evaluator evaluator) {
    List<Value> actions = new ArrayList<>();
    int first = 0;
    for (ActionSymbol symbol : ((Symbols) head).inOrder) {
      List<Value> own = arguments.subList(first, first + symbol.sorts.size());
      actions.add(evaluator.values.make(symbol, own.toArray(Value.NO_PARTS)));
      first += own.size();
    }
    Value written = Alphabet.join(actions, evaluator.values);
    List<Value> passed = new ArrayList<>(Alphabet.actions(written));
    return Faults.unreduced(written) == null && operators.apply(passed, evaluator) == Value.TRUE
        ? Alphabet.join(passed, evaluator.values)
        : null;
  }
}
