// extensions: goto
void f(int n) {
again/*1*/:
  if (n == 0) goto done/*2*/;
  n--;
  goto again/*1*/;
done/*2*/: ;
}
