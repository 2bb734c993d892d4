// extensions: integers
short long a; // error: invalid-specifiers
signed unsigned b; // error: invalid-specifiers
long int fine;
