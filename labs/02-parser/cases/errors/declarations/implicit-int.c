main() { // error: syntax-error
  return 0;
}
