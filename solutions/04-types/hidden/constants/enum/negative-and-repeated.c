// extensions: enum
enum { LOW = -2, NEXT, ZERO, AGAIN = ZERO, LETTER = 'a' };
char table[LETTER + NEXT - AGAIN]; // type: char [96]
