int _Alignas(8) aligned; // error: unsupported-keyword
