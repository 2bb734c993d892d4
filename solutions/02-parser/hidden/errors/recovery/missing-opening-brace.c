int list[] = 1,
  2, // error: syntax-error
  3,
  4,
  5 };
