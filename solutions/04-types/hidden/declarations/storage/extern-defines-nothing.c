// extensions: storage
extern int elsewhere[];
extern struct unknown opaque;
extern int here = 3; // type: int
