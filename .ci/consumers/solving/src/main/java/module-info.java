module consumer.solving {
  requires org.paritykit.algorithms;
}
