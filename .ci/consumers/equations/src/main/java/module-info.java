module consumer.equations {
  requires org.paritykit.algorithms;
  requires org.paritykit.bes;
}
