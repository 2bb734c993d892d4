// extensions: c99, union
struct packet { char kind; char size; int data[]; };
union any { struct packet packet; int n; } *p; // type: union any *
