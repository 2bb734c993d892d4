// extensions: floating
char table[(char)100.5f / (unsigned)(2.5e1) + sizeof 1.0]; // type: char [12]
