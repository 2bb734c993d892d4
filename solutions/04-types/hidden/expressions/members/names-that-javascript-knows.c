struct odd { char constructor; int __proto__; char *toString; } o;

void test(void) {
  o.constructor; // type: char
  o.__proto__; // type: int
  o.toString; // type: char *
}
