package org.paritykit.bes;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import org.paritykit.bes.proof.UsedEquations;
import org.paritykit.bes.write.SystemSection;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.graph.Arena;
import org.paritykit.model.replay.Replay;
import org.paritykit.model.report.Report;
import org.paritykit.model.run.Settings;

/**
 * A solved system: the value of every variable, and on demand the evidence for one. Immutable.
 *
 * @param <V> the type of the variables
 */
public final class Valuation<V> {
  private final EquationSystem<V> system;
  private final Solution solution;

  /** Whether the system is only the proof of a larger one's value. */
  private final boolean isProofOnly;

  Valuation(EquationSystem<V> system, Solution solution, boolean isProofOnly) {
    this.isProofOnly = isProofOnly;
    this.system = system;
    this.solution = solution;
  }

  /** {@return the system that was solved} */
  public EquationSystem<V> system() {
    return system;
  }

  /** {@return the solution of the system's {@linkplain EquationSystem#toGame() game}} */
  public Solution solution() {
    return solution;
  }

  /** {@return the value of the initial variable} */
  public boolean value() {
    return valueAt(system.stored.initial());
  }

  /**
   * {@return the value of a variable}
   *
   * @param variable a variable of the system
   */
  public boolean value(V variable) {
    return valueAt(system.equationOf(variable));
  }

  /** {@return the values of all variables, in the order of their equations} */
  public ImmutableMap<V, Boolean> values() {
    int count = system.equationCount();
    ImmutableMap.Builder<V, Boolean> values = ImmutableMap.builderWithExpectedSize(count);
    for (int equation = 0; equation < count; equation++) {
      values.put(system.stored.variables().get(equation), valueAt(equation));
    }
    return values.buildOrThrow();
  }

  /** {@return the evidence for the value of the initial variable} */
  public SystemEvidence<V> evidence() {
    return evidence(system.initial());
  }

  /**
   * {@return the evidence for the value of a variable} It is read off the solution, in linear time.
   *
   * @param variable a variable of the system
   */
  public SystemEvidence<V> evidence(V variable) {
    return evidence(variable, Settings.defaults());
  }

  /**
   * {@return the evidence for the value of a variable}
   *
   * @param variable a variable of the system
   * @param settings who hears the progress
   */
  public SystemEvidence<V> evidence(V variable, Settings settings) {
    int equation = system.equationOf(variable);
    return new SystemEvidence<>(
        new EquationSystem<>(UsedEquations.of(system.stored, solution, equation, settings)),
        valueAt(equation));
  }

  /**
   * {@return a page that shows the equations from the initial variable on, with values and reasons}
   *
   * @param title any text, such as the name of the system's file
   */
  public Report report(String title) {
    return report(new SystemSection(title, system.stored, solution, isProofOnly));
  }

  /**
   * {@return a page in which one can also step through how the system was solved}
   *
   * @param title any text, such as the name of the system's file
   * @param replay a replay of {@code solution().game()}; its steps are left out unless {@link
   *     Report#canReplay} holds
   */
  public Report report(String title, Replay replay) {
    Arena replayed = replay.solution().game().arena();
    checkArgument(
        replayed.targets == system.stored.equations().operands, "the replay is of another game");
    SystemSection section = new SystemSection(title, system.stored, solution, isProofOnly);
    section.replay(replay);
    return report(section);
  }

  private Report report(SystemSection section) {
    return Report.of(section)
        .withWarnings(system.stored.variables().source().warnings())
        .withWarnings(system.warnings);
  }

  private boolean valueAt(int equation) {
    return solution.winner(equation) == Player.EVEN;
  }

  /** Returns the initial variable and its value, as in {@code X is true}. */
  @Override
  public String toString() {
    return system.initial() + " is " + value();
  }
}
