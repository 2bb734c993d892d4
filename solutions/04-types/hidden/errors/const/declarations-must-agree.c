// extensions: const
const int limit;
int limit; // error: conflicting-types
int f(const void); // error: invalid-parameter
