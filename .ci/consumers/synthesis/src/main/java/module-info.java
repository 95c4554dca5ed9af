module consumer.synthesis {
  requires org.paritykit.algorithms;
  requires org.paritykit.synthesis;
}
