// extensions: c99
struct point { int x, y; };
void f(int n) {
  (struct point){n, 2}.y; // type: int
  &(int[]){1, 2, 3}; // type: int (*)[3]
  (char){n}++; // type: char
}
