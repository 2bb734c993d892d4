// extensions: floating
int f(double d) {
  float row[] = {1, d, 'c'}; // type: float [3]
  while (d) if (row[0]) d--;
  return d;
}
