// extensions: union
union u { struct { char a; int b; } s; int n; };
struct outer { union u u; int after; } o = {1, 2, 3};
