// extensions: floating
char table[(int)3.9]; // type: char [3]
