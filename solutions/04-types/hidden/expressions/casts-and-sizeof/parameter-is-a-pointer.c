void f(int a[100], char m[][6]) {
  sizeof a; // expect: unsigned int = 4
  sizeof *m; // expect: unsigned int = 6
  sizeof 'a'; // expect: unsigned int = 4
}
