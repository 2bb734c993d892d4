struct never a; // error: incomplete-type
struct late b;
struct late { int n; };
