// extensions: switch
void f(int n) {
  switch (n) { case 0: continue; } // error: stray-continue
  while (n) switch (n) { default: continue; }
}
