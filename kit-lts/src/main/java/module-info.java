/**
 * Labelled transition systems: read from {@code .aut} and {@code .fsm} files, built in code or
 * explored from a specification; written, reduced and compared.
 *
 * <pre>{@code
 * Lts door = Lts.builder().addTransition(0, "open", 1).addTransition(1, "jam", 2).build();
 * door.write(Path.of("door.aut"));
 * System.out.println(Lts.read(Path.of("door.aut")).summary().deadlockCount()); // prints 1
 * }</pre>
 *
 * <p>The artifact is {@code org.paritykit:kit-lts}, with the systems in {@code
 * org.paritykit.mucalc.lts} and their relations in {@code org.paritykit.lts}. {@code kit-mucalc}
 * checks formulas on these systems.
 */
module org.paritykit.lts {
  requires transitive org.paritykit.model;
  requires transitive org.paritykit.process;
  requires org.paritykit.data;
  requires com.fasterxml.jackson.core;
  requires it.unimi.dsi.fastutil.core;

  exports org.paritykit.lts;
  exports org.paritykit.mucalc.lts;
  exports org.paritykit.lts.label to
      org.paritykit.mucalc,
      org.paritykit.view;
  exports org.paritykit.lts.transitions to
      org.paritykit.mucalc,
      org.paritykit.view;
  exports org.paritykit.lts.walk to
      org.paritykit.mucalc,
      org.paritykit.cli,
      org.paritykit.view;
  exports org.paritykit.lts.files to
      org.paritykit.mucalc,
      org.paritykit.cli,
      org.paritykit.view;
}
