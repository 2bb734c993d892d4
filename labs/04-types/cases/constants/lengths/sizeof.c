int table[10];
char copy[sizeof table / sizeof table[0]]; // type: char [10]
