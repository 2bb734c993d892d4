unsigned alignment = 2 * _Alignof(int); // error: unsupported-keyword
