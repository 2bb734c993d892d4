// extensions: switch
void f(int a, int b) {
  switch (a) { // loop: first
    case 0: // target: first
      switch (b) { // loop: second
        default: // target: second
          break; // target: second
      }
    default: // target: first
      break; // target: first
  }
}
