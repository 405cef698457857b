module example {
  requires org.affineinv;
}
