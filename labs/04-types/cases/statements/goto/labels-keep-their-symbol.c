// extensions: goto
int f(int n) {
top:
  if (n > 9) goto out;
  n *= 2;
  goto top;
out:
  return n;
}
