struct pair { char *key; int *value; };
int values[3] = {10, 20, 30};
struct pair pairs[] = {"first", values, "last", values + 3 - 1};
