// extensions: function-pointers
void act(void) {}
void (*first)(void) = 1 ? act : 0;
void (*second)(void) = first; // error: non-constant-initializer
