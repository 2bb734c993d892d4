void f(int n) {
  for (;;)
    while (n)
      do // loop: innermost
        break; // target: innermost
      while (n);
}
