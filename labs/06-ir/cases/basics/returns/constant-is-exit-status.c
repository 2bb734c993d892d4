// The value that main returns is the program's exit status.
int main(void) {
  return 42; // exit: 42
}
