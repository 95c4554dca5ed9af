package org.paritykit.process.naive;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.StringJoiner;

/** A process expression of the random specifications, which prints as mCRL2 reads it. */
sealed interface Proc {
  /** Returns it with a value for a free variable. */
  default Proc with(String variable, int value) {
    return this;
  }

  /** The processes without any step. */
  enum Idle implements Proc {
    DELTA,
    ENDED,
    TERMINATED;

    @Override
    public String toString() {
      return "delta";
    }
  }

  /** One action, with one argument or none. */
  record Atom(String name, List<Datum> data) {
    @Override
    public String toString() {
      return data.isEmpty() ? name : name + "(" + data.get(0) + ")";
    }
  }

  record Atoms(List<Atom> atoms) implements Proc {
    @Override
    public Proc with(String variable, int value) {
      return new Atoms(
          atoms.stream().map(a -> new Atom(a.name, all(a.data, variable, value))).toList());
    }

    @Override
    public String toString() {
      return atoms.isEmpty() ? "tau" : Joiner.on("|").join(atoms);
    }
  }

  /** Two processes joined by {@code +}, {@code .} or {@code ||}. */
  record Joined(Proc left, String symbol, Proc right) implements Proc {
    @Override
    public Proc with(String variable, int value) {
      return new Joined(left.with(variable, value), symbol, right.with(variable, value));
    }

    @Override
    public String toString() {
      return "(" + left + " " + symbol + " " + right + ")";
    }
  }

  record Guard(Datum condition, Proc then, Proc otherwise) implements Proc {
    @Override
    public Proc with(String variable, int value) {
      return new Guard(
          condition.with(variable, value),
          then.with(variable, value),
          otherwise.with(variable, value));
    }

    @Override
    public String toString() {
      return "("
          + condition
          + " -> "
          + then
          + (otherwise == Idle.DELTA ? ")" : " <> " + otherwise + ")");
    }
  }

  record SumOverNat(String bound, Proc body) implements Proc {
    @Override
    public Proc with(String variable, int value) {
      return variable.equals(bound) ? this : new SumOverNat(bound, body.with(variable, value));
    }

    @Override
    public String toString() {
      return "(sum " + bound + ": Nat. " + body + ")";
    }
  }

  /** A call. Every process has the parameters {@code x} and {@code y}. */
  record Jump(int process, List<Datum> arguments, boolean assigns) implements Proc {
    static final List<String> PARAMETERS = List.of("x", "y");

    @Override
    public Proc with(String variable, int value) {
      return new Jump(process, all(arguments, variable, value), false);
    }

    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(", ", "P" + process + "(", ")");
      for (int index = 0; index < arguments.size(); index++) {
        String argument = arguments.get(index).toString();
        if (!assigns || !argument.equals(PARAMETERS.get(index))) {
          text.add((assigns ? PARAMETERS.get(index) + " = " : "") + argument);
        }
      }
      return text.toString();
    }
  }

  /** An entry of an operator's set: names in order, and what they become or else nothing. */
  record Clause(List<String> names, String result) {
    @Override
    public String toString() {
      return String.join("|", names) + (result.isEmpty() ? "" : " -> " + result);
    }
  }

  record Wrapped(String keyword, List<Clause> clauses, Proc body) implements Proc {
    @Override
    public Proc with(String variable, int value) {
      return new Wrapped(keyword, clauses, body.with(variable, value));
    }

    @Override
    public String toString() {
      return keyword + "({" + Joiner.on(", ").join(clauses) + "}, " + body + ")";
    }
  }

  private static List<Datum> all(List<Datum> data, String variable, int value) {
    return data.stream().map(datum -> datum.with(variable, value)).toList();
  }
}
