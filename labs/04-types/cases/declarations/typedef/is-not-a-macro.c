// extensions: typedef
typedef char *string;
string first, second; // type: char *; char *
string table[2]; // type: char *[2]
