struct s { int n; } s;
void take(struct s value); // error: struct-values
int any();

void test(void) {
  any(s); // error: struct-values
  any(&s);
}
