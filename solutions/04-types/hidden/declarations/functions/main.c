int main(int argc, char *argv[]) {} // type: int (int, char **)
