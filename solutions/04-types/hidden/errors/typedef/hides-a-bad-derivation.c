// extensions: typedef
typedef int row[2];
typedef void nothing;
row get(void); // error: invalid-derivation
nothing list[2]; // error: incomplete-type
