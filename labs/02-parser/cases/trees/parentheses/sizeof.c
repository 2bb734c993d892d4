unsigned f(char c) {
  return sizeof c + sizeof(c + 1) + sizeof(int *); // reads as: return ((sizeof c) + (sizeof(c + 1))) + (sizeof(int *));
}
