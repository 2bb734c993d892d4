// extensions: typedef
typedef int size;
int f(int n) {
  size *p = &n;
  {
    int size = 2;
    size * *p; // reads as: (size) * (*p);
  }
  return (size) + n; // reads as: return ((size)(+n));
}
