// extensions: typedef
typedef int list[];
typedef int list[3]; // error: conflicting-types
