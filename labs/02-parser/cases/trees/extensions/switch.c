// extensions: switch
int f(int a) {
  switch (a) {
    case 1 + 1:
    default:
      break;
  }
  return a;
}
