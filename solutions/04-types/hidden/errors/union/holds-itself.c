// extensions: union
union u { int a; union u again; }; // error: incomplete-type
union v { char *p; int n; } v = {1}; // error: incompatible-types
