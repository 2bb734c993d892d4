// extensions: c99
struct packet { int size; char data[]; };
struct packet queue[2]; // error: flexible-array-member
