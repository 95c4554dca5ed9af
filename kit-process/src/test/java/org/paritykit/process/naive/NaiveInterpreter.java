package org.paritykit.process.naive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules of the process language, word for word: it forms every step, and then drops some. */
final class NaiveInterpreter {
  /** Sums go up to this. No bound or partner gives it, so it stands for all the rest of Nat. */
  static final int BEYOND = 4;

  private final List<Proc> bodies;
  private int workLeft;

  /** Whether a step of the whole has come from a sum that nothing bounds. */
  boolean hasUnboundedSum;

  /** Ends a run that takes more work than a test has time for. */
  static final class TooMuchWork extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Outcome(List<Proc.Atom> atoms, Proc target, boolean isBeyond) {}

  NaiveInterpreter(List<Proc> bodies, int work) {
    this.bodies = bodies;
    this.workLeft = work;
  }

  /** Returns the label and the target of each step of a whole specification. */
  List<Map.Entry<String, Proc>> transitions(Proc state) {
    if (state == Proc.Idle.ENDED) {
      return List.of(Map.entry("Terminate", Proc.Idle.TERMINATED));
    }
    List<Map.Entry<String, Proc>> transitions = new ArrayList<>();
    for (Outcome step : steps(state)) {
      hasUnboundedSum |= step.isBeyond;
      List<String> texts = step.atoms.stream().map(Proc.Atom::toString).sorted().toList();
      transitions.add(Map.entry(texts.isEmpty() ? "tau" : String.join("|", texts), step.target));
    }
    return transitions;
  }

  private List<Outcome> steps(Proc process) {
    List<Outcome> steps = new ArrayList<>();
    if (process instanceof Proc.Atoms action) {
      steps.add(new Outcome(action.atoms(), Proc.Idle.ENDED, false));
    } else if (process instanceof Proc.Guard guard) {
      steps.addAll(steps(valueOf(guard.condition()) == 1 ? guard.then() : guard.otherwise()));
    } else if (process instanceof Proc.Jump call) {
      Proc body = bodies.get(call.process());
      for (int index = 0; index < call.arguments().size(); index++) {
        body = body.with(Proc.Jump.PARAMETERS.get(index), valueOf(call.arguments().get(index)));
      }
      steps.addAll(steps(body));
    } else if (process instanceof Proc.SumOverNat sum) {
      addSum(sum, steps);
    } else if (process instanceof Proc.Joined joined) {
      addJoined(joined, steps);
    } else if (process instanceof Proc.Wrapped wrapped) {
      for (Outcome step : steps(wrapped.body())) {
        List<Proc.Atom> atoms = above(wrapped, step.atoms);
        Proc target = new Proc.Wrapped(wrapped.keyword(), wrapped.clauses(), step.target);
        if (atoms != null) {
          steps.add(
              new Outcome(
                  atoms, step.target == Proc.Idle.ENDED ? step.target : target, step.isBeyond));
        }
      }
    }
    spend(1 + steps.size());
    return steps;
  }

  private void spend(long work) {
    if (work > workLeft) {
      throw new TooMuchWork();
    }
    workLeft -= (int) work;
  }

  private static int valueOf(Datum datum) {
    return ((Datum.Literal) datum).value();
  }

  private void addSum(Proc.SumOverNat sum, List<Outcome> steps) {
    boolean isUsed = !sum.body().with(sum.bound(), 0).equals(sum.body().with("", 0));
    for (int value = 0; value <= (isUsed ? BEYOND : 0); value++) {
      for (Outcome step : steps(sum.body().with(sum.bound(), value))) {
        steps.add(new Outcome(step.atoms, step.target, step.isBeyond || value == BEYOND));
      }
    }
  }

  private void addJoined(Proc.Joined joined, List<Outcome> steps) {
    String symbol = joined.symbol();
    List<Outcome> lefts = steps(joined.left());
    List<Outcome> rights = symbol.equals(".") ? List.of() : steps(joined.right());
    if (symbol.equals("+")) {
      steps.addAll(lefts);
      steps.addAll(rights);
      return;
    }
    spend((long) lefts.size() * rights.size());
    for (Outcome left : lefts) {
      steps.add(new Outcome(left.atoms, join(left.target, symbol, joined.right()), left.isBeyond));
      for (Outcome right : rights) {
        List<Proc.Atom> both = new ArrayList<>(left.atoms);
        both.addAll(right.atoms);
        steps.add(
            new Outcome(
                both, join(left.target, symbol, right.target), left.isBeyond || right.isBeyond));
      }
    }
    for (Outcome right : rights) {
      steps.add(
          new Outcome(right.atoms, join(joined.left(), symbol, right.target), right.isBeyond));
    }
  }

  private static Proc join(Proc left, String symbol, Proc right) {
    if (left == Proc.Idle.ENDED) {
      return right;
    }
    return right == Proc.Idle.ENDED ? left : new Proc.Joined(left, symbol, right);
  }

  /** Returns what an operator makes of a multi-action, or null if it drops it. */
  private static @Nullable List<Proc.Atom> above(Proc.Wrapped operator, List<Proc.Atom> atoms) {
    List<String> names = atoms.stream().map(Proc.Atom::name).sorted().toList();
    Map<String, String> listed = new HashMap<>();
    operator.clauses().forEach(clause -> listed.put(clause.names().get(0), clause.result()));
    return switch (operator.keyword()) {
      case "allow" ->
          names.isEmpty() || operator.clauses().contains(new Proc.Clause(names, "")) ? atoms : null;
      case "block" -> names.stream().anyMatch(listed::containsKey) ? null : atoms;
      case "hide" -> atoms.stream().filter(atom -> !listed.containsKey(atom.name())).toList();
      case "rename" ->
          atoms.stream()
              .map(a -> new Proc.Atom(listed.getOrDefault(a.name(), a.name()), a.data()))
              .toList();
      default -> communicate(operator.clauses(), atoms);
    };
  }

  private static List<Proc.Atom> communicate(List<Proc.Clause> rules, List<Proc.Atom> atoms) {
    List<Proc.Atom> left = new ArrayList<>(atoms);
    List<Proc.Atom> results = new ArrayList<>();
    for (Proc.Clause rule : rules) {
      for (Proc.Atom atom : atoms) {
        List<Proc.Atom> rest = new ArrayList<>(left);
        if (rule.names().stream().allMatch(name -> rest.remove(new Proc.Atom(name, atom.data())))) {
          left = rest;
          results.add(new Proc.Atom(rule.result(), atom.data()));
        }
      }
    }
    results.addAll(left);
    return results;
  }
}
