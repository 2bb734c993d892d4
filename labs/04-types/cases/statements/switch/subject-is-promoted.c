// extensions: switch
int f(char c) {
  switch (c) {
    case 'a': case 'a' + 1: return 1;
    default: break;
  }
  return 0;
}
