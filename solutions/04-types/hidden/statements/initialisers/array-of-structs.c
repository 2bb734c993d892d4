struct p { char k; int v[2]; };
struct p all[] = {1, 2, 3, {4, {5}}, 6}; // type: struct p [3]
