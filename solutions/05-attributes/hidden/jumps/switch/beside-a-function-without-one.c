// extensions: switch
void f(int n) {
  switch (n) // loop: bare
    case 3: // target: bare
      for (;;) // loop: endless
        break; // target: endless
}
void g(void) {
  for (;;) // loop: plain
    break; // target: plain
}
