// extensions: switch
void f(int n) {
  switch (n) { // loop: choice
    do { // loop: inner
      case 1: // target: choice
        break; // target: inner
    } while (n);
  }
}
