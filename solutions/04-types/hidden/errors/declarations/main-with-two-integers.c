int main(int argc, int argv) {} // error: invalid-main
