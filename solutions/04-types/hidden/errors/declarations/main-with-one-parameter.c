int main(int argc) {} // error: invalid-main
