struct odd { char constructor; int __proto__; char *toString; } o;

void test(void) {
  o.constructor; // expect: char
  o.__proto__; // expect: int
  o.toString; // expect: char *
}
