int main(int argc, char *argv[]) {} // expect: int (int, char **)
