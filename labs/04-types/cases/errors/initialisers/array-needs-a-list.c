int a[2] = 0; // error: invalid-initializer
