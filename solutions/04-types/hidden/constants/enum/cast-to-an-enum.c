// extensions: enum
enum e { ONE = 1 };
char table[(enum e)-1 > 0 ? sizeof(enum e) : ONE]; // type: char [4]
