int table(int), other;
char table[2]; // error: different-kind
int table(int n) { return other; }
