/**
 * Boolean equation systems: built in code or read from the formats of mCRL2, CADP and CWI, solved
 * as parity games by any solver, and explained.
 *
 * <pre>{@code
 * var system = EquationSystem.parse("pbes nu Safe = Safe && Done; mu Done = Done; init Safe;");
 * var valuation = system.solve(Solvers.auto());
 * System.out.println(valuation.value()); // prints false
 * System.out.println(valuation.values()); // prints {Safe=false, Done=false}
 * String why = valuation.evidence().explanation();
 * }</pre>
 *
 * <p>The Maven coordinates are {@code org.paritykit:kit-bes}. {@code Solvers} is in {@code
 * org.paritykit:kit-algorithms}, which this module does not bring along.
 */
module org.paritykit.bes {
  requires transitive org.paritykit.model;
  requires org.paritykit.data;
  requires org.paritykit.symbolic;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;

  exports org.paritykit.bes;
  exports org.paritykit.bes.files to
      org.paritykit.cli;
}
