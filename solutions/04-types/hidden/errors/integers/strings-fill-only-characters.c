// extensions: integers
unsigned char bytes[] = "ok";
short wide[] = "no"; // error: invalid-initializer
unsigned char *p = "no"; // error: incompatible-types
