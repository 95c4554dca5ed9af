package org.paritykit.data.linear;

import java.util.ArrayList;
import java.util.List;
import org.paritykit.data.compile.Program;
import org.paritykit.data.compile.Selections;
import org.paritykit.data.term.Term;
import org.paritykit.data.term.Variable;

/**
 * Writes out the variables that select among cases. mCRL2 clusters unrelated summands by such a
 * variable, and each case reads and writes far less than all together.
 */
final class Declustering {
  /** Cases within cases multiply, so after this much they stay as they are. */
  private static final int MOST_COMMANDS = 1 << 14;

  private final Selections selections;
  private final List<Command> found = new ArrayList<>();

  private Declustering(Program program) {
    selections = new Selections(program);
  }

  static List<Command> of(List<Command> commands, Program program) {
    Declustering cases = new Declustering(program);
    for (Command command : commands) {
      cases.add(command);
    }
    return cases.found;
  }

  private void add(Command command) {
    for (Variable variable : command.variables()) {
      List<Term> constants = selections.constants(variable.sort);
      if (!constants.isEmpty() && found.size() < MOST_COMMANDS && selects(variable, command)) {
        for (Term constant : constants) {
          add(with(variable, constant, command));
        }
        return;
      }
    }
    found.add(command);
  }

  private boolean selects(Variable variable, Command command) {
    List<Term> terms = new ArrayList<>(command.conditions());
    terms.addAll(command.arguments());
    for (Term term : terms) {
      if (selections.selects(variable, term)) {
        return true;
      }
    }
    return false;
  }

  private Command with(Variable variable, Term constant, Command command) {
    List<Variable> others = new ArrayList<>(command.variables());
    others.remove(variable);
    Command.Label label = command.label();
    return new Command(
        command.source(),
        command.context(),
        others,
        with(variable, constant, command.conditions()),
        command.target(),
        with(variable, constant, command.arguments()),
        label == null
            ? null
            : new Command.Label(
                label.head(), with(variable, constant, label.terms()), label.sorts()),
        command.span());
  }

  private List<Term> with(Variable variable, Term constant, List<Term> terms) {
    List<Term> replaced = new ArrayList<>();
    for (Term term : terms) {
      replaced.add(selections.with(variable, constant, term));
    }
    return replaced;
  }
}
