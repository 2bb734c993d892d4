// extensions: switch
int f(int n) {
  int x;
  for (;;) {
    switch (n) { case 0: break; default: continue; }
    x = 1;
    break;
  }
  return x;
}
