module consumer.viewing {
  requires org.paritykit.algorithms;
  requires org.paritykit.view;
}
