/**
 * The temporal logics LTL, CTL and CTL* over atoms of any type, and Büchi automata for LTL.
 *
 * <pre>{@code
 * TemporalFormula<String> response = TemporalFormula.parse("G (request -> F grant)");
 * BuchiAutomaton<String> automaton = BuchiAutomaton.of(response);
 * System.out.println(automaton.stateCount()); // prints 2
 * String hoa = automaton.toHoa();
 * }</pre>
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-temporal}. {@code kit-mucalc} checks these
 * formulas on models.
 */
module org.paritykit.temporal {
  requires transitive org.paritykit.model;
  requires org.paritykit.diagram;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.temporal;
  exports org.paritykit.temporal.automaton;
  exports org.paritykit.temporal.ltl to
      org.paritykit.mucalc,
      org.paritykit.synthesis;
  exports org.paritykit.temporal.tableau to
      org.paritykit.mucalc,
      org.paritykit.synthesis;
}
