struct inner { char c; int v[2]; };
struct outer { struct inner parts[2]; char end; };
struct outer o = {{{'a', {1 + 1}}, {256 + 98}}, -1}; // static: 97, 2, 98, -1
int later;
int later = sizeof(struct outer);
