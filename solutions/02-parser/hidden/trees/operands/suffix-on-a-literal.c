int f(int *p) {
  return "abc" "def"[1[p]]; // reads as: return ("abc" "def")[(1)[p]];
}
