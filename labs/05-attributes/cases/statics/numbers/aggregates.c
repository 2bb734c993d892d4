struct item { char name[4]; int count; };
int squares[4] = {0, 1, 2 * 2}; // static: 0, 1, 4
struct item stock = {"nail", 10 + 2}; // static: "nail", 12
