module consumer.converting {
  requires org.paritykit.lts;
}
