/** The paritykit command. */
module org.paritykit.cli {
  requires org.paritykit.algorithms;
  requires org.paritykit.mucalc;
  requires org.paritykit.bes;
  requires org.paritykit.synthesis;
  requires org.paritykit.view;
  requires info.picocli;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires com.fasterxml.jackson.core;
}
