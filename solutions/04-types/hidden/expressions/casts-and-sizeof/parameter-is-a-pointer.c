void f(int a[100], char m[][6]) {
  sizeof a; // type: unsigned int = 4
  sizeof *m; // type: unsigned int = 6
}
