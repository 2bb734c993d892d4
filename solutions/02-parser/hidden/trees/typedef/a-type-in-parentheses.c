// extensions: typedef, function-pointers
typedef int item;
int takes_a_function(int (item));
int takes_an_int(int item);
item still_a_type;
