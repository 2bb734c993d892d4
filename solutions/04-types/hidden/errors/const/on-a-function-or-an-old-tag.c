// extensions: const, typedef
typedef int action(void);
const action run; // error: invalid-qualifier
struct s { int n; };
const struct s; // error: empty-declaration
