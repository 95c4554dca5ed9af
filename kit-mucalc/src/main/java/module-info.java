/** Model checking of modal mu-calculus formulas. */
module org.paritykit.mucalc {
  requires transitive org.paritykit.model;
  requires it.unimi.dsi.fastutil.core;
  requires com.fasterxml.jackson.core;
  requires re2j;

  exports org.paritykit.mucalc.lts;
  exports org.paritykit.mucalc.explanation;
  exports org.paritykit.mucalc.formula;
  exports org.paritykit.mucalc;
}
