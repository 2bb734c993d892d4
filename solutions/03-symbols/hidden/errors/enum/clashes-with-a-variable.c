// extensions: enum
int on;
enum { off, on }; // error: different-kind
void off(void); // error: different-kind
