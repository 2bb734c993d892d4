// extensions: typedef
typedef char step;
void f(void) {
  for (int step = 0; step < 3; step++) step * 2;
  step *next;
}
