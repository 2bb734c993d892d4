char c;
int i, *p;
char a[sizeof c++ + sizeof(i = 1 / i)]; // expect: char [5]
char b[2 * sizeof *p]; // expect: char [8]
