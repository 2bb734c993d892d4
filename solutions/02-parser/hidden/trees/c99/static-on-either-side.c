// extensions: c99
void copy(int to[restrict static 4], int from[static volatile 4], int [restrict]);
