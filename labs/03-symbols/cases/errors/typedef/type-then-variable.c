// extensions: typedef
typedef int item;
int item; // error: different-kind
