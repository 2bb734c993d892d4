// extensions: floating
int *p = (int)0.9;
char table[1 || (int)1e30]; // type: char [1]
