// extensions: enum
struct token { char first; enum { WORD, NUMBER } kind; } tokens[NUMBER + 1]; // type: struct token [2]
