char *pointer = ("ab");
char array[] = ("ab"); // error: invalid-initializer
