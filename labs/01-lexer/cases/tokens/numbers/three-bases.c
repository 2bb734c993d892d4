// values: 0:int 42:int 42:int 42:int 255:int
int a[] = {0, 42, 052, 0x2a, 0XfF};
