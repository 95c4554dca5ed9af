module consumer.checking {
  requires org.paritykit.algorithms;
  requires org.paritykit.mucalc;
}
