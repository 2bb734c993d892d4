// extensions: typedef
typedef int number;
typedef int zero = 0; // error: invalid-initializer
typedef int; // error: empty-declaration
number; // error: empty-declaration
