// extensions: typedef
typedef int row[4];
typedef void nothing;
int sum(row r) { return *r; } // type: int (int *)
int zero(nothing) { return 0; } // type: int (void)
