int main; // error: invalid-main
