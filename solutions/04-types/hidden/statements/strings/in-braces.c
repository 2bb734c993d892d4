char s[] = {"hello"}; // type: char [6]
char empty[] = ""; // type: char [1]
