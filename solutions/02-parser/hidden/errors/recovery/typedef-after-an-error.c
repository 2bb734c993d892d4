// extensions: typedef
int a
typedef int id; // error: syntax-error
id b; int c;
id d; int e;
id f; int g;
id h; int i;
