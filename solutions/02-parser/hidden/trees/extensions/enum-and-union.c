// extensions: enum, union
enum colour { RED, GREEN = RED + 2, };
union word { int whole; char bytes[4]; };
