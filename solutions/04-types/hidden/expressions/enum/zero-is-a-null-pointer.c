// extensions: enum
enum index { NONE, ONE } i;
void f(char *p) {
  p = NONE; // type: char *
  p[i]; // type: char
  (enum index)7; // type: enum index
}
