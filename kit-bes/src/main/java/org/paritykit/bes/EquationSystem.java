package org.paritykit.bes;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.paritykit.bes.read.SystemReader;
import org.paritykit.bes.rows.Equations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.bes.rows.Symbols;
import org.paritykit.bes.translate.GameToSystem;
import org.paritykit.bes.translate.SystemToGame;
import org.paritykit.model.Internal;
import org.paritykit.model.game.Game;
import org.paritykit.model.game.Solver;
import org.paritykit.model.io.Input;
import org.paritykit.model.io.Output;
import org.paritykit.model.run.Diagnostic;
import org.paritykit.model.run.InputException;
import org.paritykit.model.run.Settings;

/**
 * A boolean equation system: a list of equations {@code mu X = ...} or {@code nu X = ...}, the
 * first outermost, and an initial variable whose value is asked. There is at least one equation,
 * every variable has exactly one, and no variable is negated. Immutable.
 *
 * @param <V> the type of the variables; those of a text are its names
 */
public final class EquationSystem<V> {
  final NamedSystem<V> stored;

  /** What working out its instances warned of. */
  final List<Diagnostic> warnings;

  EquationSystem(NamedSystem<V> stored) {
    this(stored, List.of());
  }

  EquationSystem(NamedSystem<V> stored, List<Diagnostic> warnings) {
    this.stored = stored;
    this.warnings = warnings;
  }

  /**
   * {@return a builder without equations}
   *
   * @param <V> the type of the variables
   */
  public static <V> SystemBuilder<V> builder() {
    return new SystemBuilder<>();
  }

  /**
   * {@return the system that some text describes}
   *
   * @param text in any format that {@link #read(Input, Settings)} takes
   */
  public static EquationSystem<String> parse(String text) {
    return read(Input.ofText("<text>", text));
  }

  /**
   * {@return the system in a file}
   *
   * @param file in any format that {@link #read(Input, Settings)} takes
   */
  public static EquationSystem<String> read(Path file) {
    return read(Input.of(file));
  }

  /**
   * {@return the system in a file, a pipe or a stream}
   *
   * @param input in any format that {@link #read(Input, Settings)} takes
   */
  public static EquationSystem<String> read(Input input) {
    return read(input, Settings.defaults());
  }

  /**
   * Reads a system in the format of mCRL2, CADP or CWI, or a PGSolver game. The content tells
   * which.
   *
   * @param input the text
   * @param settings limits, and who hears warnings and progress
   * @return the system
   * @throws InputException if the text is malformed, not closed or not monotone, or has data, for
   *     which there is {@link ParameterisedSystem}
   */
  public static EquationSystem<String> read(Input input, Settings settings) {
    return new EquationSystem<>(SystemReader.read(input, null, settings));
  }

  /**
   * Reads a system and asks for one of its variables. A file of CADP then needs no {@code X0}.
   *
   * @param input in any format that {@link #read(Input, Settings)} takes
   * @param initial the variable whose value is asked
   * @param settings limits, and who hears warnings and progress
   * @return the system
   * @throws InputException also if no equation defines the variable
   */
  public static EquationSystem<String> read(Input input, String initial, Settings settings) {
    return new EquationSystem<>(SystemReader.read(input, requireNonNull(initial), settings));
  }

  /**
   * Returns a system that has been read.
   *
   * @hidden
   */
  @Internal
  public static EquationSystem<String> from(NamedSystem<String> read) {
    return new EquationSystem<>(read);
  }

  /**
   * {@return the system of a game} The node with id n is the variable {@code Xn}, which is true if
   * Even wins it. The highest priority comes first.
   *
   * @param game any game
   */
  public static EquationSystem<String> of(Game game) {
    return new EquationSystem<>(GameToSystem.translate(game, Settings.defaults()));
  }

  /** {@return the number of equations} */
  public int equationCount() {
    return stored.equations().count;
  }

  /** {@return the number of operands in all right sides, nested parts included} */
  public int operandCount() {
    return stored.equations().operandCount();
  }

  /** {@return the number of runs of equations with one sign, which is that of the priorities} */
  public int blockCount() {
    return stored.equations().blockCount();
  }

  /** {@return the variables in the order of their equations} The list cannot be changed. */
  public List<V> variables() {
    return new VariableList();
  }

  /**
   * {@return whether a variable has an equation here}
   *
   * @param variable any variable
   */
  public boolean defines(V variable) {
    return stored.variables().equationOf(variable) != Symbols.NONE;
  }

  /**
   * {@return the sign of a variable's equation}
   *
   * @param variable a variable of this system
   */
  public Sign sign(V variable) {
    return stored.equations().signs[equationOf(variable)] == Equations.MU ? Sign.MU : Sign.NU;
  }

  /**
   * {@return the right side of a variable's equation} Negations are worked out, and operators that
   * were nested in equal ones are joined with them.
   *
   * @param variable a variable of this system
   */
  public Expression<V> rightSide(V variable) {
    return Expressions.rightSide(stored, equationOf(variable));
  }

  /** {@return the variable whose value is asked} */
  public V initial() {
    return stored.variables().get(stored.initial());
  }

  /**
   * {@return the same equations with another initial variable}
   *
   * @param variable a variable of this system
   */
  public EquationSystem<V> withInitial(V variable) {
    return new EquationSystem<>(stored.withInitial(equationOf(variable)), warnings);
  }

  /**
   * {@return the game in which Even wins the true variables} Node n is equation n and bears its
   * variable's name; the nodes after those are the nested parts of right sides.
   */
  public Game toGame() {
    return SystemToGame.translate(stored);
  }

  /**
   * {@return the values of all variables}
   *
   * @param solver solves the system's game
   */
  public Valuation<V> solve(Solver solver) {
    return solve(solver, Settings.defaults());
  }

  /**
   * {@return the values of all variables}
   *
   * @param solver solves the system's game
   * @param settings passed on to the solver
   */
  public Valuation<V> solve(Solver solver, Settings settings) {
    return new Valuation<>(this, solver.solve(toGame(), settings), false);
  }

  /**
   * Writes this system in the format that the file's extension names.
   *
   * @param file where it goes
   */
  public void write(Path file) {
    Output output = Output.to(file);
    write(output, EquationFormat.of(output));
  }

  /**
   * Writes this system with the default settings.
   *
   * @param output where it goes
   * @param format any format
   */
  public void write(Output output, EquationFormat format) {
    write(output, format, Settings.defaults());
  }

  /**
   * Writes this system.
   *
   * @param output where it goes
   * @param format any format
   * @param settings who hears warnings and progress
   * @throws InputException if the format cannot hold this system; nothing is written then
   */
  public void write(Output output, EquationFormat format, Settings settings) {
    format.write(stored, null, output, settings);
  }

  int equationOf(V variable) {
    int equation = stored.variables().equationOf(variable);
    checkArgument(equation != Symbols.NONE, "%s has no equation in this system", variable);
    return equation;
  }

  /** Returns the sizes and the initial variable, for a person. */
  @Override
  public String toString() {
    return "EquationSystem("
        + (equationCount() + " equations, " + operandCount() + " operands, ")
        + (blockCount() + " blocks, initial " + initial() + ")");
  }

  private final class VariableList extends AbstractList<V> implements RandomAccess {
    @Override
    public V get(int equation) {
      return stored.variables().get(checkIndex(equation, size()));
    }

    @Override
    public int size() {
      return equationCount();
    }
  }
}
