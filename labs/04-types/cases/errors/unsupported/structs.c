struct packet { int size; char data[]; }; // error: flexible-array-member
struct shape { int kind; struct { int x, y; }; }; // error: anonymous-member
