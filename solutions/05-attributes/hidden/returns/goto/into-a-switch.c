// extensions: switch, goto
int leaves(int n) {
  switch (n) { default: return 1; in: break; }
} // warning: missing-return
int stays(int n) { switch (n) { default: goto in; in: return 1; } }
