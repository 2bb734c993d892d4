// extensions: typedef
typedef int number;
number twice(number n) {
  number * p = &n;
  return (number) *p * 2;
}
