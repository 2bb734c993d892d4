char a[] = {1, 2, 3, 4, 5};
char b[sizeof a]; // type: char [5]
int c[4];
int c[] = {1};
void *self[] = {self, &self}; // type: void *[2]
