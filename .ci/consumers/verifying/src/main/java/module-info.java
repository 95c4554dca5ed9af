module consumer.verifying {
  requires org.paritykit.model;
}
