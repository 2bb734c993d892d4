int factorial/*1*/(int n) { return n < 2 ? 1 : n * factorial/*1*/(n - 1); }
