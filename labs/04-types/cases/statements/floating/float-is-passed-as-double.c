// extensions: floating
int print(char *format, ...);
double half(float x) {
  print("%f", x);
  return half(1) / 2;
}
