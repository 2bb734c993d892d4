int count(int n, ...) { // error: variadic-definition
  return n;
}
