// extensions: goto
void f(int n) {
  if (n) goto out; // error: undefined-label
  goto out;
}
