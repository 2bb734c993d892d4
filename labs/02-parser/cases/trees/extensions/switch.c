int f(int a) {
  switch (a) { // error: needs-extension
    case 1 + 1: // error: needs-extension
    default: // error: needs-extension
      break;
  }
  return a;
}
