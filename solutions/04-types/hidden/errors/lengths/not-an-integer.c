int a["3"]; // error: invalid-length
int b[-128]; // error: invalid-length
int c[1 > 2]; // error: invalid-length
