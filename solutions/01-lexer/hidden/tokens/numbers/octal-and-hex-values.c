// values: 0:int 8:int 511:int 0:int 48879:int 30:int 2147483647:int
int a[] = {00, 010, 0777, 0x0, 0xBeEf, 0x0000000001e, 017777777777};
