// extensions: enum
struct s { int a; };
enum s x; // error: wrong-tag-kind
enum e { A };
enum e { B }; // error: redefined
