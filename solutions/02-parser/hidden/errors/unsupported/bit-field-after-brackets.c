// extensions: enum, union
union { enum { OFF, ON } (state) : 1; } u; // error: bit-field
