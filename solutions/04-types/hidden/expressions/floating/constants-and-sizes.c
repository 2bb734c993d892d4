// extensions: floating
struct sample { char id; double value; float weight; };
void f(void) {
  0.5f; // type: float = 0.5
  1e2; // type: double = 100
  sizeof(struct sample); // type: unsigned int = 24
  sizeof(1 + 1.f); // type: unsigned int = 4
}
