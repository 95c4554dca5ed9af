package org.paritykit.model.io.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Location;

/**
 * Collects errors, so that a reader can go on after one and name them all at its end.
 *
 * <pre>{@code
 * for (Equation equation : equations) {
 *   try {
 *     type(equation);
 *   } catch (InputException e) {
 *     errors.add(e);
 *   }
 * }
 * errors.throwIfAny();
 * }</pre>
 */
public final class Errors {
  /** A generated file may repeat one mistake a million times. */
  public static final int MOST = 100;

  private final List<Diagnostic> found = new ArrayList<>();

  /**
   * Notes the errors of an exception, but only the first at each place. Beyond {@link #MOST} it
   * throws those so far, which ends the reading.
   */
  public void add(InputException exception) {
    for (Diagnostic error : exception.diagnostics()) {
      if (isNew(error)) {
        if (found.size() == MOST) {
          throw tooMany(error.location().source());
        }
        found.add(error);
      }
    }
  }

  private boolean isNew(Diagnostic error) {
    for (Diagnostic known : found) {
      if (known.location().equals(error.location())
          && (error.location().line() > 0 || known.message().equals(error.message()))) {
        return false;
      }
    }
    return true;
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  /** Returns the first error, for a use of something to throw whose declaration has failed. */
  public InputException first() {
    return new InputException(found.subList(0, 1));
  }

  /** Throws all errors as one exception, if there are any. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw all();
    }
  }

  /** Returns all errors as one exception. There must be some. */
  public InputException all() {
    return new InputException(inOrder(found));
  }

  /** Returns the errors of some exceptions as one, however many they are. */
  public static InputException join(List<InputException> exceptions) {
    Errors errors = new Errors();
    try {
      for (InputException exception : exceptions) {
        errors.add(exception);
      }
    } catch (InputException tooMany) {
      return tooMany;
    }
    return errors.all();
  }

  private InputException tooMany(String source) {
    List<Diagnostic> all = inOrder(found);
    String message = "there are more errors than these " + MOST;
    all.add(new Diagnostic(Location.of(source), message, "Mend these, and run it again."));
    return new InputException(all);
  }

  /** Sorts by line and column, and keeps the inputs in the order in which they first come. */
  public static List<Diagnostic> inOrder(List<Diagnostic> diagnostics) {
    List<String> sources = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      if (!sources.contains(diagnostic.location().source())) {
        sources.add(diagnostic.location().source());
      }
    }
    List<Diagnostic> sorted = new ArrayList<>(diagnostics);
    sorted.sort(
        Comparator.comparing(
            Diagnostic::location,
            Comparator.<Location>comparingInt(place -> sources.indexOf(place.source()))
                .thenComparingLong(Location::line)
                .thenComparingLong(Location::column)));
    return sorted;
  }
}
