// extensions: c99
int rows[3][2] = { [2] = 1, 2 };
