// extensions: const
const struct fresh;
struct known;
const struct known { int n; };
struct known k; // type: struct known
