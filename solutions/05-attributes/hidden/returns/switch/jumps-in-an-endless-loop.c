// extensions: switch
int stays(int n) {
  for (;;) switch (n) { case 0: break; default: continue; }
}
int leaves(int n) {
  do switch (n) { default: continue; } while (n);
} // warning: missing-return
