// extensions: goto
void f(void) {
  goto in;
  { char text[] = "ab"; in: text; } // type: char [3]; char *
}
