// extensions: const
const char *text; // type: const char *
char *const fixed = 0; // type: char *const
char const *const *both; // type: const char *const *
