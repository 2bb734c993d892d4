char s[] = {"hello"}; // expect: char [6]
char empty[] = ""; // expect: char [1]
