// extensions: const
int plain = 1;
const int unset;
int a = plain; // error: non-constant-initializer
int b = unset; // error: non-constant-initializer
const int self = self; // error: non-constant-initializer
const int late;
int early = late; // error: non-constant-initializer
const int late = 1;
// gcc lets this one through, though C17 does not promise it.
const struct s { int m; } whole = {1};
struct s copy = whole; // error: non-constant-initializer
