// Rounded up to multiples of 8, the sizes come to the limit exactly.
void f(int n) {
  char a;
  int big[30000000];
  int bigger[37108860];
}
