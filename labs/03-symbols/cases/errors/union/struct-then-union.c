// extensions: union
int f;
struct f { int f; } g;
union f { int h; } u; // error: wrong-tag-kind
