// extensions: const
int plain = 1;
const int unset;
int a = plain; // error: non-constant-initializer
int b = unset; // error: non-constant-initializer
const int self = self; // error: non-constant-initializer
