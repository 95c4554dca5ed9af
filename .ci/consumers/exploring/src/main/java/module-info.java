module consumer.exploring {
  requires org.paritykit.process;
}
