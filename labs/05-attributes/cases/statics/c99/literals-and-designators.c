// extensions: c99
int *primes = (int[]){2, 3, 5} + 1; // static: &(literal) + 4
int sparse[] = { [2] = 7, [0] = 1 }; // static: 1, 7
