package org.paritykit.view.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.mucalc.files.EquivalenceFile;
import org.paritykit.mucalc.files.Expectation;
import org.paritykit.mucalc.formula.Formula;
import org.paritykit.view.files.PropertyInput;
import org.paritykit.view.jobs.Problem;

/** A formula or an equivalence as its file was at one time, with what is wrong in it. */
final class Property {
  final String name;
  final List<Problem> problems = new ArrayList<>();

  @Nullable WholeText text;
  Optional<Boolean> expected = Optional.empty();

  /** At most one of these two is read. */
  @Nullable Formula formula;

  @Nullable EquivalenceFile equivalence;

  Property(PropertyInput given, Settings job) {
    name = given.name();
    Settings settings = job.withWarnings(warning -> problems.add(new Problem(warning, false)));
    try {
      WholeText read = WholeText.readAny(given.input(), settings);
      text = read;
      expected = Expectation.in(read, settings);
      Input input = Input.ofText(read.name(), read.string());
      if (EquivalenceFile.isNamedAsOne(input)) {
        equivalence = EquivalenceFile.read(input, settings);
      } else {
        formula = Formula.read(input, given.language(), settings);
      }
    } catch (InputException | LimitException e) {
      problems.addAll(Problem.errors(e));
    }
  }

  boolean isRead() {
    return formula != null || equivalence != null;
  }

  boolean isSameAs(Property other) {
    return name.equals(other.name)
        && text != null
        && other.text != null
        && text.name().equals(other.text.name())
        && text.string().equals(other.text.string());
  }
}
