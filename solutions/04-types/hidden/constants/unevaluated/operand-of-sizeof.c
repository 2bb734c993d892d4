char c;
int i, *p;
char a[sizeof c++ + sizeof(i = 1 / i)]; // type: char [5]
char b[2 * sizeof *p]; // type: char [8]
