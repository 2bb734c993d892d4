int wide[] = "abc"; // error: invalid-initializer
char rows[2][2] = {"ab", "cde"}; // error: excess-initializer
char after[4] = {"ab", 'c'}; // error: excess-initializer
char mixed[4] = {'a', "b"}; // error: incompatible-types
