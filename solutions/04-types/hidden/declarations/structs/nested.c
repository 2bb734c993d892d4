struct outer {
  char first;
  struct inner { char a[5]; } middle[2];
  int *last[2];
} o; // type: struct outer
struct inner i; // type: struct inner
