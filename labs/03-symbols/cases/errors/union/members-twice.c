// extensions: union
union u { int a; char a; }; // error: duplicate-member
