int main(int argc) { return argc; } // error: invalid-main
