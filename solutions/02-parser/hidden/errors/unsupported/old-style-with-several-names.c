int add(a, b, c, d) // error: old-style-parameters
int a;
int b;
int c;
int d;
{
  return a;
}
