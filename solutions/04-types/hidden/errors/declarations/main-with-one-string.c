int main(int argc, char *argv) {} // error: invalid-main
