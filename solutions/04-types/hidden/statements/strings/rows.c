char days[][4] = {"mon", {"tue"}, 'w', 'e'}; // expect: char [3][4]
char *names[] = {"mon", "tuesday"}; // expect: char *[2]
