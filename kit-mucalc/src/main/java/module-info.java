/**
 * Model checking of modal mu-calculus formulas on labelled transition systems, with the reason for
 * each verdict.
 *
 * <pre>{@code
 * Lts door = Lts.builder().addTransition(0, "open", 1).addTransition(1, "jam", 2).build();
 * Formula noDeadlock = Formula.parse("[true*]<true>true");
 * CheckResult result = ModelChecker.using(Solvers.auto()).check(door, noDeadlock);
 * System.out.println(result.holds()); // prints false
 * if (result.explanation() instanceof Explanation.Trace trace) {
 *   System.out.println(trace.steps().get(1).label()); // prints jam
 * }
 * }</pre>
 *
 * <p>The artifact is {@code org.paritykit:kit-mucalc}. It is handed a solver: {@code Solvers} comes
 * from {@code org.paritykit:kit-algorithms}.
 */
module org.paritykit.mucalc {
  requires transitive org.paritykit.model;
  requires transitive org.paritykit.process;
  requires transitive org.paritykit.lts;
  requires transitive org.paritykit.temporal;
  requires org.paritykit.data;
  requires org.paritykit.symbolic;
  requires org.paritykit.diagram;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;
  requires re2j;

  exports org.paritykit.mucalc.explanation;
  exports org.paritykit.mucalc.formula;
  exports org.paritykit.mucalc;
  exports org.paritykit.mucalc.files to
      org.paritykit.cli,
      org.paritykit.view;
  exports org.paritykit.mucalc.play to
      org.paritykit.view;
}
