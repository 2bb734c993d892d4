// extensions: goto
void f(char c) {
  first: second: c++;
  if (c) third: goto first; else goto second;
}
