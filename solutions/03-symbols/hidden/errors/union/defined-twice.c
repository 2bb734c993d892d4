// extensions: union
union u { int a; };
union u { int a; }; // error: redefined
