void f(void) {
  char word[] = "dragon";
  int primes[] = {2, 3, 5, 7, 11};
  char *names[] = {"a", "b"};
}
