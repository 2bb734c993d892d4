char text[] = "a" "" "\tb"
  "c";
unsigned mask = 0xffu;
