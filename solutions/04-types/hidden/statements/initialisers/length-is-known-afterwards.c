char a[] = {1, 2, 3, 4, 5};
char b[sizeof a]; // expect: char [5]
int c[4];
int c[] = {1};
void *self[] = {self, &self}; // expect: void *[2]
