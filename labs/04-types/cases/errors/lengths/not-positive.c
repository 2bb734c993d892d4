int none[0]; // error: invalid-length
int fewer[2 - 3]; // error: invalid-length
