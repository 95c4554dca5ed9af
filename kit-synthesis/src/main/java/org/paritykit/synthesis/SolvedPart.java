package org.paritykit.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.run.Search;
import org.paritykit.model.run.Settings;
import org.paritykit.synthesis.circuit.Encoding;
import org.paritykit.synthesis.circuit.Wiring;
import org.paritykit.synthesis.contract.IndependentParts;
import org.paritykit.synthesis.determinise.LtlAutomaton;
import org.paritykit.synthesis.determinise.Polarities;
import org.paritykit.synthesis.game.ParityAutomaton;
import org.paritykit.synthesis.game.SynthesisGame;
import org.paritykit.synthesis.game.WinnersMachine;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.ltl.LtlFactory;

/**
 * The solved game of an automaton, or of one independent part of a formula. It needs a deep stack.
 */
final class SolvedPart {
  final @Nullable TemporalFormula<String> formula;
  final Solution solution;

  final Signals signals;
  private final SynthesisGame game;
  private final Map<Integer, Boolean> fixed;

  SolvedPart(
      ParityAutomaton automaton,
      @Nullable TemporalFormula<String> formula,
      Map<Integer, Boolean> fixed,
      Player first,
      Solver solver,
      Settings settings) {
    this.formula = formula;
    this.fixed = fixed;
    signals = automaton.signals;
    game = new SynthesisGame(automaton, first);
    // A controller must answer every input, so a depth-first search seldom ends sooner.
    solution =
        Explorer.onTheFly(game, solver, settings.withSearch(Search.BREADTH_FIRST)).solution();
  }

  /** The automaton of a formula, and the signals that were fixed before it was made. */
  private record Translation(LtlAutomaton automaton, Map<Integer, Boolean> fixed) {
    static Translation of(TemporalFormula<String> formula, Signals signals) {
      LtlFactory factory = new LtlFactory(signals.diagrams);
      Polarities polarities = new Polarities(signals.translate(formula, factory), factory, signals);
      return new Translation(new LtlAutomaton(polarities.rest, factory, signals), polarities.fixed);
    }
  }

  /** Solves the parts of a formula, up to the first that is unrealizable. */
  static List<SolvedPart> allOf(
      TemporalFormula<String> formula,
      Set<String> outputs,
      Player first,
      Solver solver,
      Settings settings) {
    List<SolvedPart> parts = new ArrayList<>();
    for (TemporalFormula<String> part : IndependentParts.of(formula, outputs)) {
      Signals signals = Signals.of(part, outputs, settings);
      Translation translation = signals.diagrams.restartable(() -> Translation.of(part, signals));
      if (signals.isReordered()) {
        // The order of the text was bad. The formula's structure does not show all that is better.
        signals.diagrams.reorder();
      }
      parts.add(
          new SolvedPart(translation.automaton, part, translation.fixed, first, solver, settings));
      if (winner(parts) == Player.ODD) {
        break;
      }
    }
    return parts;
  }

  static Player winner(List<SolvedPart> parts) {
    return parts.get(parts.size() - 1).solution.initialWinner();
  }

  /** Adds the winner's circuit. */
  void addTo(Wiring wiring) {
    Player winner = solution.initialWinner();
    wiring.add(Encoding.of(WinnersMachine.of(game, solution), signals, winner));
    for (Map.Entry<Integer, Boolean> signal : fixed.entrySet()) {
      if (signals.of(winner).get(signal.getKey())) {
        wiring.fix(signals.name(signal.getKey()), signal.getValue());
      }
    }
  }
}
