int main(void) {
  return puts("hi"); // error: undeclared
}
