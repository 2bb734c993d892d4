// extensions: c99, union
struct a { int alone[]; }; // error: incomplete-type
struct b { int n; int middle[]; int m; }; // error: incomplete-type
struct c { int n, middle[], m; }; // error: incomplete-type
union d { int n; int last[]; }; // error: incomplete-type
struct e { int n; int last[]; } list[2]; // error: flexible-array-member
