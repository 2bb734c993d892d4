// extensions: typedef
typedef int a[0]; // error: invalid-length
typedef int a[1];
typedef int b[1];
typedef int b[0]; // error: invalid-length
