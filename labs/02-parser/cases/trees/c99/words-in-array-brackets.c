// extensions: const, c99
int sum(int values[static 3], int weights[const]);
