int f(void) {
  int sum = 0;
  for (int i/*1*/ = 0, n = i/*1*/ + 2; i/*1*/ < n; i/*1*/++)
    for (int i/*2*/ = 0; i/*2*/ < n; i/*2*/++) sum += i/*2*/;
  for (int i/*3*/ = 0; i/*3*/ < 2; i/*3*/++) sum += i/*3*/;
  int i/*4*/ = sum;
  return i/*4*/;
}
