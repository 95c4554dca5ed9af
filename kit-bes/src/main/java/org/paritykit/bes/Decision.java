package org.paritykit.bes;

import java.util.List;
import org.paritykit.bes.instantiate.InstanceRows;
import org.paritykit.bes.instantiate.Instantiation;
import org.paritykit.bes.proof.UsedEquations;
import org.paritykit.bes.rows.NamedSystem;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.run.Diagnostic;

/** The value of one instance of a {@link ParameterisedSystem}, and on demand the reasons for it. */
public final class Decision {
  private final String instance;
  private final Instantiation.Solved solved;
  private final List<Diagnostic> warnings;

  Decision(String instance, Instantiation.Solved solved, List<Diagnostic> warnings) {
    this.instance = instance;
    this.solved = solved;
    this.warnings = warnings;
  }

  /** {@return the value of the initial instance} */
  public boolean value() {
    return solution().initialWinner() == Player.EVEN;
  }

  /** {@return the number of instances that were met before the value was known} */
  public int instanceCount() {
    return solved.instantiation().instanceCount();
  }

  /**
   * {@return the solution of the game that was explored, whose node 0 is the initial instance} What
   * was left unexplored stands in it as dead ends that the winner of that node loses.
   */
  public Solution solution() {
    return solved.exploration().solution();
  }

  /**
   * {@return a solved system without parameters, whose variables are instances such as {@code X(3,
   * true)}} It has all that the initial one leads to if the search went through them all, and
   * otherwise those of the {@link #evidence}. An argument on which no value depends reads {@code
   * _}. It is made anew at each call, in linear time.
   */
  public Valuation<String> valuation() {
    InstanceRows rows = solved.instantiation().rows(solution().game().arena());
    Valuation<String> explored =
        new Valuation<>(new EquationSystem<>(rows.system, warnings), rows.moved(solution()), false);
    if (solved.isComplete()) {
      return explored;
    }
    NamedSystem<String> proof = explored.evidence().system().stored;
    return new Valuation<>(
        new EquationSystem<>(proof, warnings), UsedEquations.solution(proof, value()), true);
  }

  /** {@return the instances that prove the value} */
  public SystemEvidence<String> evidence() {
    return valuation().evidence();
  }

  /** Returns the instance and its value, as in {@code X(0) is true}. */
  @Override
  public String toString() {
    return instance + " is " + value();
  }
}
