// extensions: c99
int *restrict fine;
restrict int *wrong; // error: invalid-qualifier
