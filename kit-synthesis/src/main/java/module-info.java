/**
 * Synthesis: from a specification in LTL, TLSF or extended HOA to a controller that meets it, or to
 * the reason why none can.
 *
 * <pre>{@code
 * var echo = ReactiveSpecification.ltl("G (ping <-> X pong)", List.of("ping"), List.of("pong"));
 * SynthesisResult result = Synthesizer.using(Solvers.auto()).synthesize(echo);
 * Controller.State next = result.controller().start().step(Set.of("ping")).next();
 * System.out.println(next.step(Set.of()).outputs()); // prints [pong]
 * }</pre>
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-synthesis}. {@code Solvers} is in {@code
 * org.paritykit:kit-algorithms}, which this module does not bring along.
 */
module org.paritykit.synthesis {
  requires transitive org.paritykit.model;
  requires transitive org.paritykit.temporal;
  requires org.paritykit.diagram;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;

  exports org.paritykit.synthesis;
  exports org.paritykit.synthesis.files to
      org.paritykit.cli;
}
