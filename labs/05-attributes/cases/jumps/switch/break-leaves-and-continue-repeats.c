// extensions: switch
void f(int n) {
  while (n--) { // loop: outer
    switch (n) { // loop: choice
      case 1: // target: choice
        break; // target: choice
      default: // target: choice
        continue; // target: outer
    }
    break; // target: outer
  }
}
