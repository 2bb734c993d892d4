char line[80]; // expect: char [80]
char line[];
