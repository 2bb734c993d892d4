int a[2] = {}; // error: syntax-error
