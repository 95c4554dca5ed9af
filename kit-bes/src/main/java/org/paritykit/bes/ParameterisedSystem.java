package org.paritykit.bes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.bes.instantiate.Instantiation.Solved;
import org.paritykit.bes.instantiate.SystemCode;
import org.paritykit.bes.predicate.PredicateVariable;
import org.paritykit.bes.predicate.Query;
import org.paritykit.bes.predicate.SystemParser;
import org.paritykit.bes.predicate.TypedSystem;
import org.paritykit.bes.predicate.WrittenSide;
import org.paritykit.bes.predicate.WrittenSystem;
import org.paritykit.bes.sets.InstanceCount;
import org.paritykit.bes.sets.InstanceTurns;
import org.paritykit.bes.sets.SetValue;
import org.paritykit.data.evaluate.Fuel;
import org.paritykit.data.syntax.Declarations;
import org.paritykit.data.syntax.Span;
import org.paritykit.data.typing.Constants;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.detect.Format;
import org.paritykit.model.io.text.Errors;
import org.paritykit.model.io.text.WholeText;
import org.paritykit.model.parallel.WarningLog;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;

/**
 * An equation system whose variables take data, in mCRL2's language: a PBES. It stands for one
 * boolean equation for each instance, such as {@code X(3, true)}, of which there may be infinitely
 * many. Immutable; jobs on one system take turns.
 *
 * <pre>{@code
 * var system = ParameterisedSystem.parse("pbes mu X(n: Nat) = val(n > 5) || X(n + 1); init X(0);");
 * Decision decision = system.solve(Solvers.auto());
 * System.out.println(decision); // prints X(0) is true
 * }</pre>
 */
public final class ParameterisedSystem {
  private final TypedSystem typed;
  private final Query query;

  private ParameterisedSystem(TypedSystem typed, Query query) {
    this.typed = typed;
    this.query = query;
  }

  /** {@return a builder without equations} */
  public static ParameterisedBuilder builder() {
    return new ParameterisedBuilder();
  }

  /**
   * {@return the system that some text describes}
   *
   * @param text as {@link #read(Input, Settings)} takes it
   */
  public static ParameterisedSystem parse(String text) {
    return read(Input.ofText("<text>", text), Settings.defaults());
  }

  /**
   * {@return the system in a file}
   *
   * @param file as {@link #read(Input, Settings)} takes it
   */
  public static ParameterisedSystem read(Path file) {
    return read(Input.of(file), Settings.defaults());
  }

  /**
   * Reads a system in mCRL2's text format. One without data is better read as an {@link
   * EquationSystem}, which may be of any size.
   *
   * @param input declarations of data, the equations after {@code pbes}, and {@code init}
   * @param settings limits, and who hears the progress
   * @return the system
   * @throws InputException if the text is malformed, badly typed, not closed or not monotone
   */
  public static ParameterisedSystem read(Input input, Settings settings) {
    return read(input, Map.of(), settings);
  }

  /**
   * {@return the system in an input, with other values for some constants}
   *
   * @param input as {@link #read(Input, Settings)} takes it
   * @param constants a data expression for each name, in place of its equations
   * @param settings limits, and who hears the progress
   * @throws InputException if the text is no sound system, or a name or value does not fit it
   */
  public static ParameterisedSystem read(
      Input input, Map<String, String> constants, Settings settings) {
    WholeText text = WholeText.read(input, settings, Format.MCRL2_SYSTEM);
    return of(
        new Span(text, 0, 0),
        errors -> new SystemParser(text, settings).system(errors),
        constants,
        settings);
  }

  static ParameterisedSystem of(
      Span start,
      Function<Errors, WrittenSystem> parser,
      Map<String, String> constants,
      Settings settings) {
    Fuel fuel = new Fuel(start, settings);
    return fuel.runDeep(
        start,
        () -> {
          Errors errors = new Errors();
          WrittenSystem written = parser.apply(errors);
          Declarations data = Constants.set(written.declarations(), constants, settings, errors);
          TypedSystem typed = new TypedSystem(written.with(data), fuel, errors);
          WrittenSide.Call initial = requireNonNull(written.initial());
          fuel.moveTo(initial.span());
          return new ParameterisedSystem(typed, typed.query(initial));
        });
  }

  /** {@return the number of equations as they are written} */
  public int equationCount() {
    return typed.variables.size();
  }

  /** {@return the left sides in their order, such as {@code X(n: Nat)}} */
  public List<String> variables() {
    return typed.variables.stream().map(PredicateVariable::toString).toList();
  }

  /** {@return the instance whose value is asked, with its arguments worked out} */
  public String initial() {
    return query.text();
  }

  /**
   * {@return the same equations with another initial instance}
   *
   * @param instance such as {@code X(3, true)}
   * @throws InputException if that is no instance of this system
   */
  public ParameterisedSystem withInitial(String instance) {
    WholeText text = WholeText.of("<instance>", instance);
    Fuel fuel = typed.program.evaluator().fuel;
    synchronized (typed) {
      return fuel.runDeep(
          new Span(text, 0, 0),
          () -> {
            SystemParser parser = new SystemParser(text, fuel.settings());
            return new ParameterisedSystem(typed, typed.query(parser.whole(parser.call())));
          });
    }
  }

  /** {@return what is probably not meant in its text} No instance is worked out for this. */
  public List<Diagnostic> warnings() {
    synchronized (typed) {
      WarningLog log = new WarningLog(Settings.defaults().withWarnings(returned -> {}));
      SystemCode.of(typed, query, log.settings());
      return log.warnings();
    }
  }

  /**
   * {@return the value of the initial instance}
   *
   * @param solver solves the game of the instances
   */
  public Decision solve(Solver solver) {
    return solve(solver, Settings.defaults());
  }

  /**
   * Works out instances, from the initial one on, until its value is known. Unless the settings
   * choose a {@linkplain Settings#withSearch search}, a large system is also taken by sets.
   *
   * @param solver solves the game of the instances
   * @param settings limits, threads, and who hears warnings and progress
   * @return the value and its reasons
   * @throws InputException if the value depends on a condition that cannot be decided
   * @throws LimitException if there are too many instances; it says which parameter grows
   */
  public Decision solve(Solver solver, Settings settings) {
    synchronized (typed) {
      WarningLog log = new WarningLog(settings);
      Settings logged = log.settings();
      SystemCode code = SystemCode.of(typed, query, logged);
      try (InstanceTurns<SetValue> turns = InstanceTurns.deciding(code, logged)) {
        return turns.race(
            () -> {
              Solved solved = Instantiation.decide(code, solver, turns, logged);
              return new Decision(initial(), solved, null, log.warnings(), typed);
            },
            value -> {
              SetDecision sets = new SetDecision(value, code, solver, logged);
              return new Decision(initial(), null, sets, log.warnings(), typed);
            });
      }
    }
  }

  /**
   * Counts the instances that the initial one leads to, one by one or by sets.
   *
   * @param settings the search, limits, threads, and who hears warnings and progress
   * @return the number of equations that {@link #instantiate} would give, if they fitted in memory
   * @throws InputException if a condition cannot be decided
   * @throws LimitException if the search passes a limit; without end of instances it may not stop
   */
  public BigInteger countInstances(Settings settings) {
    synchronized (typed) {
      return InstanceCount.of(SystemCode.of(typed, query, settings), settings);
    }
  }

  /**
   * Works out all instances that the initial one leads to. Sets count them meanwhile, so that it is
   * soon known if they are too many.
   *
   * @param settings limits, threads, and who hears warnings and progress
   * @return a system whose variables are the instances, named as in {@link Decision#valuation}
   * @throws InputException if a condition cannot be decided
   * @throws LimitException if there are too many instances
   */
  public EquationSystem<String> instantiate(Settings settings) {
    synchronized (typed) {
      WarningLog log = new WarningLog(settings);
      SystemCode code = SystemCode.of(typed, query, log.settings());
      return new EquationSystem<>(
          InstanceCount.listUnlessTooMany(code, log.settings()), log.warnings());
    }
  }

  /**
   * Returns its equations.
   *
   * @hidden
   */
  @Internal
  public TypedSystem typed() {
    return typed;
  }

  /**
   * Returns its initial instance.
   *
   * @hidden
   */
  @Internal
  public Query query() {
    return query;
  }

  /** Returns the number of equations and the initial instance, for a person. */
  @Override
  public String toString() {
    return "ParameterisedSystem(" + equationCount() + " equations, initial " + initial() + ")";
  }
}
