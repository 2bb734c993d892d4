// extensions: c99
int n;
_Bool yes = &n;
_Bool unknown = "text"; // error: non-constant-initializer
