// extensions: const
int length(const char *const text);
int length(const char *text) { return text != 0; } // type: int (const char *)
const int one(const int n) { return n; } // type: int (int)
