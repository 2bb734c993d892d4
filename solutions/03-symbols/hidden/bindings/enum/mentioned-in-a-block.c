// extensions: enum
enum colour/*1*/ { RED };
void f(void) { enum colour/*1*/ c = RED; }
