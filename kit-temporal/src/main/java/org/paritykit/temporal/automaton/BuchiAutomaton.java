package org.paritykit.temporal.automaton;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.paritykit.diagram.binary.Cover;
import org.paritykit.diagram.binary.Diagrams;
import org.paritykit.model.io.text.Characters;
import org.paritykit.model.run.LimitException;
import org.paritykit.model.run.Settings;
import org.paritykit.temporal.TemporalFormula;
import org.paritykit.temporal.TemporalOperator;
import org.paritykit.temporal.ltl.Ltl;
import org.paritykit.temporal.ltl.LtlFactory;
import org.paritykit.temporal.tableau.Buchi;
import org.paritykit.temporal.tableau.Tableau;

/**
 * A nondeterministic automaton that accepts the infinite words on which an LTL formula holds. A
 * letter is the set of atoms that hold at one point. A run is accepted if it takes edges of each
 * acceptance set infinitely often. Immutable.
 *
 * @param <A> the type of the atoms
 */
public final class BuchiAutomaton<A> {
  private final TemporalFormula<A> formula;
  private final ImmutableList<A> atoms;
  private final Buchi automaton;

  private BuchiAutomaton(TemporalFormula<A> formula, Settings settings) {
    this.formula = formula;
    this.atoms = formula.atoms().asList();
    Map<A, Integer> variables = new HashMap<>();
    for (A atom : atoms) {
      variables.put(atom, variables.size());
    }
    LtlFactory factory = new LtlFactory(new Diagrams(settings));
    Ltl simplified =
        factory.diagrams.restartable(
            () ->
                factory.of(
                    formula,
                    part ->
                        part.operator() == TemporalOperator.ATOM
                            ? variables.get(part.atom())
                            : null));
    this.automaton = new Tableau(simplified, factory, atoms.size(), Diagrams.TRUE).reduced();
  }

  /**
   * {@return the automaton of a formula}
   *
   * @param <A> the type of the atoms
   * @param formula in LTL
   */
  public static <A> BuchiAutomaton<A> of(TemporalFormula<A> formula) {
    return of(formula, Settings.defaults());
  }

  /**
   * {@return the automaton of a formula}
   *
   * @param <A> the type of the atoms
   * @param formula in LTL
   * @param settings the limit on its size, and who hears the progress
   * @throws IllegalArgumentException if the formula has an {@code A} or an {@code E}
   * @throws LimitException if the automaton is too large
   */
  public static <A> BuchiAutomaton<A> of(TemporalFormula<A> formula, Settings settings) {
    checkArgument(formula.isLinear(), "only a formula of LTL has such an automaton");
    return Tableau.deeply(formula, () -> new BuchiAutomaton<>(formula, settings));
  }

  /** {@return the atoms, in the order in which {@link #toHoa} numbers them} */
  public ImmutableList<A> atoms() {
    return atoms;
  }

  /** {@return the number of states} */
  public int stateCount() {
    return automaton.edges.size();
  }

  /** {@return the number of edges, each of which is for a set of letters} */
  public int edgeCount() {
    return automaton.edgeCount();
  }

  /** {@return the number of acceptance sets, which is 0 if every infinite run is accepted} */
  public int acceptanceSetCount() {
    int most = 0;
    for (int state = 0; state < stateCount(); state++) {
      most = Math.max(most, automaton.waitedForAt(state).length());
    }
    return most;
  }

  /** {@return whether it accepts no word, so that the formula cannot hold} */
  public boolean isEmpty() {
    return !automaton.isUseful(0);
  }

  /**
   * {@return whether it accepts a word that ends in a loop}
   *
   * @param stem the first letters
   * @param loop one letter or more, which follow again and again
   */
  public boolean accepts(List<? extends Set<A>> stem, List<? extends Set<A>> loop) {
    checkArgument(!loop.isEmpty(), "a loop needs a letter");
    List<List<Buchi.Edge>> product = new ArrayList<>();
    int length = stem.size() + loop.size();
    for (int point = 0; point < length; point++) {
      Set<A> holding = point < stem.size() ? stem.get(point) : loop.get(point - stem.size());
      BitSet letter = new BitSet();
      for (int variable = 0; variable < atoms.size(); variable++) {
        letter.set(variable, holding.contains(atoms.get(variable)));
      }
      int offset = (point + 1 < length ? point + 1 : stem.size()) * stateCount();
      for (List<Buchi.Edge> edges : automaton.on(letter).edges) {
        product.add(
            edges.stream()
                .map(edge -> new Buchi.Edge(Diagrams.TRUE, offset + edge.target(), edge.waits()))
                .toList());
      }
    }
    return new Buchi(automaton.diagrams, product).isUseful(0);
  }

  /** {@return its text in the Hanoi Omega-Automata format, which Spot reads} */
  public synchronized String toHoa() {
    return Tableau.deeply(formula, this::hoa);
  }

  private String hoa() {
    int sets = acceptanceSetCount();
    StringBuilder text =
        new StringBuilder("HOA: v1\nname: " + Characters.inDoubleQuotes(formula.toString()));
    text.append("\nStates: ").append(stateCount()).append("\nStart: 0\nAP: ").append(atoms.size());
    atoms.forEach(atom -> text.append(' ').append(Characters.inDoubleQuotes(atom.toString())));
    text.append("\nacc-name: ")
        .append(sets == 0 ? "all" : sets == 1 ? "Buchi" : "generalized-Buchi " + sets);
    text.append("\nAcceptance: ").append(sets).append(sets == 0 ? " t" : " ");
    text.append(IntStream.range(0, sets).mapToObj(set -> "Inf(" + set + ")").collect(joining("&")));
    text.append("\nproperties: trans-labels explicit-labels trans-acc\n--BODY--\n");
    for (int state = 0; state < stateCount(); state++) {
      text.append("State: ").append(state).append('\n');
      for (Buchi.Edge edge : automaton.edges.get(state)) {
        StringJoiner marks = new StringJoiner(" ", " {", "}").setEmptyValue("");
        for (int set = 0;
            set < sets && automaton.isInner(state, edge) && automaton.canAcceptAt(state);
            set++) {
          if (!edge.waits().get(set)) {
            marks.add(Integer.toString(set));
          }
        }
        text.append('[')
            .append(
                Cover.of(edge.letters(), automaton.diagrams, Integer::toString, Integer.MAX_VALUE));
        text.append("] ").append(edge.target()).append(marks).append('\n');
      }
    }
    return text.append("--END--\n").toString();
  }

  /** Returns its sizes, for a person. */
  @Override
  public String toString() {
    return "BuchiAutomaton(" + stateCount() + " states, " + edgeCount() + " edges)";
  }
}
