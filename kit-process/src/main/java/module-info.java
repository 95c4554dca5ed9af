/**
 * Process specifications of mCRL2 as transition systems, explored on demand and without flattening.
 *
 * <pre>{@code
 * String text = "act ring: Nat; proc B(n: Nat) = ring(n) . B((n + 1) mod 3); init B(0);";
 * ProcessSpecification bell = ProcessSpecification.parse(text);
 * ProcessStep step = bell.initialState().steps().get(0);
 * System.out.println(step.label()); // prints ring(0)
 * System.out.println(bell.stateGraph().exploreAll().stateCount()); // prints 3
 * }</pre>
 *
 * <p>Maven coordinates: {@code org.paritykit:kit-process}. {@code kit-mucalc} checks formulas on
 * it.
 */
module org.paritykit.process {
  requires transitive org.paritykit.model;
  requires org.paritykit.data;
  requires java.xml;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.process;
  exports org.paritykit.process.explore to
      org.paritykit.lts,
      org.paritykit.mucalc;
  exports org.paritykit.process.project to
      org.paritykit.mucalc,
      org.paritykit.cli;
  exports org.paritykit.process.vector to
      org.paritykit.mucalc;
  exports org.paritykit.process.parts to
      org.paritykit.lts;
  exports org.paritykit.process.syntax to
      org.paritykit.mucalc;
  exports org.paritykit.process.typing to
      org.paritykit.mucalc;
  exports org.paritykit.process.step to
      org.paritykit.lts,
      org.paritykit.mucalc;
}
