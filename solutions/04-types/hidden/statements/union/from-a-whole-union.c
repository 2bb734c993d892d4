// extensions: union
union u { char text[4]; int n; };
void f(union u *p) {
  union u copy = *p, list[] = {*p, "abc", {{'x'}}}; // type: union u; union u [3]
}
