typedef int number; // error: needs-extension
number twice(number n) {
  number * p = &n;
  return (number) *p * 2;
}
