int add(a, b) // error: old-style-parameters
int a, b;
{
  return a + b;
}
