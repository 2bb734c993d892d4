struct a { int n; int rest[]; }; // error: flexible-array-member
struct b { int first[]; int n; }; // error: incomplete-type
struct c { int only[]; }; // error: incomplete-type
