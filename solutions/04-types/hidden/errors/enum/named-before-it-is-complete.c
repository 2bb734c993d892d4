// extensions: enum
enum later *p; // error: incomplete-type
enum self { SIZE = sizeof(enum self) }; // error: incomplete-type
