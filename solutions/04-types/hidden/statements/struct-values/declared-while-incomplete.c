// extensions: struct-values
struct late;
struct late pass(struct late);
struct late { char c; };
struct late pass(struct late value) { return pass(value); }
