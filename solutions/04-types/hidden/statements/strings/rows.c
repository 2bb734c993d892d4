char days[][4] = {"mon", {"tue"}, 'w', 'e'}; // type: char [3][4]
char *names[] = {"mon", "tuesday"}; // type: char *[2]
