char *greeting = "hello" + 1; // static: &"hello" + 1
int find(int *items, int count) {
  int found;
  for (int i = 0; i < count; i++) { // loop: search
    if (items[i] == 6 * 7) { found = i; break; } // target: search
  }
  if (count) return found; // warning: used-before-set
} // warning: missing-return
