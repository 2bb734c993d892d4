char days[][4] = {"mon", {"tue"}, 119, 101}; // type: char [3][4]
char *names[] = {"mon", "tuesday"}; // type: char *[2]
