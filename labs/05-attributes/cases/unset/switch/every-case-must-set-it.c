// extensions: switch
int f(int n) {
  int all, some;
  switch (n) {
    case 0: all = some = 1; break;
    default: all = 2;
  }
  return all + some; // warning: used-before-set
}
