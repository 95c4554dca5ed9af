package org.paritykit.process.step;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;
import org.paritykit.process.typing.Behaviour;

/**
 * What the steps of one summand do with the variables of a process, if each has a slot. A variable
 * is read unless its value is only dropped, or handed on to the same slot. So {@code (x > 0) -> a .
 * P(x - 1, y)} reads and writes {@code x}, and its steps can be found without knowing {@code y}.
 */
public final class Dependencies {
  /** Processes that stand for others may do so in exponentially many ways, or in a circle. */
  private static final int MOST_UNFOLDINGS = 1 << 10;

  private static final int DEEPEST = 64;

  public final BitSet reads = new BitSet();
  public final BitSet writes = new BitSet();

  /** Where a step may lead. */
  public final Set<ControlLocation> targets = new LinkedHashSet<>();

  /** Whether it may also lead anywhere else: to an end, a sequence or parallel processes. */
  public boolean leadsElsewhere;

  private final Function<ControlLocation, int[]> slots;
  private int unfoldings;

  /** Takes the slots of the variables of each location. */
  public Dependencies(SummandPath path, Function<ControlLocation, int[]> slots) {
    this.slots = slots;
    // For each variable that holds the unread value of a slot, that slot.
    Map<Variable, Integer> copies = new HashMap<>();
    for (int index = 0; index < path.start.variables.size(); index++) {
      copies.put(path.start.variables.get(index), slots.apply(path.start)[index]);
    }
    int sequels = 0;
    for (Summand summand : path.summands) {
      for (Term condition : summand.text.conditions()) {
        read(condition, copies);
      }
      TermCode[] continuation = summand.head.continuation;
      for (int index = continuation.length - 1; index >= 0; index--) {
        follow(continuation[index], copies, sequels++ == 0, 0);
      }
      if (summand != path.summands.get(path.summands.size() - 1)) {
        copies = handedOn((TermCode.At) ((Branch.Nested) summand.head).target, copies);
      } else if (summand.text.head() instanceof Behaviour.Act act) {
        for (List<Term> arguments : act.arguments) {
          for (Term argument : arguments) {
            read(argument, copies);
          }
        }
      } else {
        read(summand.text.used(), copies);
        leadsElsewhere = true;
      }
    }
    leadsElsewhere |= sequels != 1;
  }

  /** Only the last term of a sequence keeps its variables in slots. */
  private void follow(TermCode code, Map<Variable, Integer> copies, boolean isLast, int depth) {
    if (depth == DEEPEST || unfoldings++ >= MOST_UNFOLDINGS) {
      read(copies.keySet(), copies);
      leadsElsewhere = true;
    } else if (code instanceof TermCode.Either either) {
      read(either.written, copies);
      for (TermCode next : List.of(either.then, either.otherwise, either.undecided)) {
        follow(next, copies, isLast, depth + 1);
      }
    } else if (code instanceof TermCode.Unfolding unfolding) {
      TermCode body = requireNonNull(unfolding.body.target);
      follow(body, handedOn(unfolding.call, copies), isLast, depth + 1);
    } else if (code instanceof TermCode.Parallel parallel) {
      leadsElsewhere = true;
      for (TermCode part : parallel.parts) {
        follow(part, copies, false, depth + 1);
      }
    } else {
      arriveAt((TermCode.At) code, copies, isLast);
    }
  }

  private void arriveAt(TermCode.At at, Map<Variable, Integer> copies, boolean isLast) {
    targets.add(at.location);
    int[] own = slots.apply(at.location);
    List<Term> arguments = at.arguments();
    for (int index = 0; index < own.length; index++) {
      Term argument = arguments.get(index);
      if (!isLast || slotCopiedBy(argument, copies) != own[index]) {
        read(argument, copies);
        writes.set(own[index]);
      }
    }
  }

  /** Returns the copies among the parameters of a process that is called. */
  private Map<Variable, Integer> handedOn(TermCode.At call, Map<Variable, Integer> copies) {
    Map<Variable, Integer> inner = new HashMap<>();
    List<Term> arguments = call.arguments();
    for (int index = 0; index < arguments.size(); index++) {
      Term argument = arguments.get(index);
      Variable parameter = call.location.variables.get(index);
      int slot = slotCopiedBy(argument, copies);
      if (slot >= 0 && argument.sort().equals(parameter.sort)) {
        inner.put(parameter, slot);
      } else {
        read(argument, copies);
      }
    }
    return inner;
  }

  private static int slotCopiedBy(Term argument, Map<Variable, Integer> copies) {
    return argument instanceof Term.Use use ? copies.getOrDefault(use.variable(), -1) : -1;
  }

  private void read(Term term, Map<Variable, Integer> copies) {
    read(term.free(), copies);
  }

  private void read(Set<Variable> variables, Map<Variable, Integer> copies) {
    for (Variable variable : variables) {
      Integer slot = copies.get(variable);
      if (slot != null) {
        reads.set(slot);
      }
    }
  }
}
