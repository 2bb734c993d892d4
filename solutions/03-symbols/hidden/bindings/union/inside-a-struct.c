// extensions: union
struct box { union content/*1*/ { int i; char c; } content/*2*/; };
union content/*1*/ loose;
