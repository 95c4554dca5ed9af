package org.paritykit.synthesis.verify;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.diagram.binary.Walks;
import org.paritykit.model.explore.Explorer;
import org.paritykit.model.explore.GrowingGame;
import org.paritykit.model.explore.Unfolding;
import org.paritykit.model.game.Player;
import org.paritykit.model.game.Solution;
import org.paritykit.model.game.Solver;
import org.paritykit.model.graph.Numbering;
import org.paritykit.model.run.Settings;
import org.paritykit.model.verify.Verifier;
import org.paritykit.synthesis.circuit.Circuit;
import org.paritykit.synthesis.circuit.CircuitStates;
import org.paritykit.synthesis.game.ParityAutomaton;
import org.paritykit.synthesis.symbolic.Signals;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Tableau;

/**
 * Checks that no run of a circuit breaks a specification. For a formula it looks for such a run
 * with a nondeterministic automaton, and so shares no determinisation with the synthesis. It needs
 * a deep stack.
 */
public final class CircuitCheck {
  private final CircuitStates machine;
  private final Diagrams diagrams;
  private final boolean movesFirst;
  private final Numbering<IntList> pairs = new Numbering<>();

  /** A circuit that moves first must set its outputs without seeing that step's inputs. */
  public CircuitCheck(Circuit circuit, Signals signals, boolean movesFirst) {
    this.machine = new CircuitStates(circuit, signals);
    this.diagrams = signals.diagrams;
    this.movesFirst = movesFirst;
    pairs.add(IntList.of(0, 0));
  }

  private boolean peeks() {
    return movesFirst
        && IntStream.range(0, machine.count())
            .anyMatch(
                state ->
                    machine
                        .of(state)
                        .outputs()
                        .intStream()
                        .anyMatch(output -> output > Diagrams.TRUE));
  }

  /** Returns whether all runs satisfy a formula. */
  public boolean satisfies(TemporalFormula<String> formula) {
    LtlFactory factory = new LtlFactory(diagrams);
    Ltl negation = diagrams.restartable(() -> machine.signals.translate(formula, factory).not());
    Tableau violations = new Tableau(negation, factory, machine.signals.end, Diagrams.TRUE);
    List<List<Buchi.Edge>> product = new ArrayList<>();
    while (product.size() < pairs.objects().size()) {
      IntList pair = pairs.objects().get(product.size());
      int letters = machine.letters(pair.getInt(0));
      Set<Buchi.Edge> row = new LinkedHashSet<>();
      for (Int2IntMap.Entry next : machine.of(pair.getInt(0)).targets().int2IntEntrySet()) {
        for (Buchi.Edge edge :
            violations.edgesOf(pair.getInt(1), diagrams.and(letters, next.getIntValue()))) {
          row.add(
              new Buchi.Edge(
                  Diagrams.TRUE,
                  pairs.add(IntList.of(next.getIntKey(), edge.target())),
                  edge.waits()));
        }
      }
      product.add(List.copyOf(row));
    }
    return !new Buchi(diagrams, product).isUseful(0) && !peeks();
  }

  /**
   * Returns whether a player wins all runs on an automaton, by a game in which it has no choice.
   */
  public boolean wins(Player player, ParityAutomaton automaton, Solver solver, Settings settings) {
    Walks walks = new Walks(diagrams);
    Solution solution =
        Explorer.whole(
                new Unfolding() {
                  /**
                   * For each node, a state of the machine, and a leaf of the automaton or else its
                   * first state.
                   */
                  private final Numbering<IntList> nodes = new Numbering<>();

                  @Override
                  public void start(GrowingGame game) {
                    add(0, -1, game);
                  }

                  private int add(int state, int leaf, GrowingGame game) {
                    int count = nodes.objects().size();
                    int node = nodes.add(IntList.of(state, leaf));
                    if (node == count) {
                      Player stuck =
                          leaf == Diagrams.FALSE
                              ? Player.EVEN
                              : leaf == Diagrams.TRUE ? Player.ODD : player.opponent();
                      game.addNode(
                          stuck.parity(), leaf > Diagrams.TRUE ? automaton.priority(leaf) : 0);
                    }
                    return node;
                  }

                  @Override
                  public void expand(int node, GrowingGame game) {
                    int state = nodes.objects().get(node).getInt(0);
                    int leaf = nodes.objects().get(node).getInt(1);
                    if (leaf == Diagrams.FALSE || leaf == Diagrams.TRUE) {
                      return;
                    }
                    int transitions = automaton.transitions(leaf < 0 ? 0 : automaton.target(leaf));
                    int impossible = diagrams.leaf(Integer.MIN_VALUE);
                    int allowed = diagrams.choose(machine.letters(state), transitions, impossible);
                    for (Int2IntMap.Entry next : machine.of(state).targets().int2IntEntrySet()) {
                      for (int edge :
                          walks
                              .leaves(diagrams.choose(next.getIntValue(), allowed, impossible))
                              .toIntArray()) {
                        if (edge != impossible) {
                          game.addEdge(add(next.getIntKey(), edge, game));
                        }
                      }
                    }
                  }
                },
                solver,
                settings)
            .solution();
    return solution.initialWinner() == player
        && Verifier.verify(solution, settings).isValid()
        && !peeks();
  }
}
