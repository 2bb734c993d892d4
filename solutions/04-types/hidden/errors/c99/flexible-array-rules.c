// extensions: c99
struct a { int n; int rest[]; } a = {1, {2}}; // error: flexible-array-member
struct b { struct a a; int n; }; // error: flexible-array-member
struct c { int first[]; int n; }; // error: incomplete-type
