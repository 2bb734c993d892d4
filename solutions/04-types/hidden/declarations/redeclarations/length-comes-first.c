char line[80]; // type: char [80]
char line[];
