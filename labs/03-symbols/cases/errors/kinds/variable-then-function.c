int size;
int size(void); // error: different-kind
