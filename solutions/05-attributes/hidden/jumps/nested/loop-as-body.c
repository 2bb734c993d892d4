void f(int n) {
  for (;;)
    while (n)
      for (; n; n--) // loop: innermost
        break; // target: innermost
}
