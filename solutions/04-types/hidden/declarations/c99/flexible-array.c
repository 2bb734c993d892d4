// extensions: c99
struct packet { char kind; int data[]; } *p;
_Bool f(void) {
  sizeof *p; // type: unsigned int = 4
  p->data; // type: int *
  return p;
}
