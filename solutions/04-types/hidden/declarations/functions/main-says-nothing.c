int main() {} // type: int ()
void rows(int m[][2]) {} // type: void (int (*)[2])
