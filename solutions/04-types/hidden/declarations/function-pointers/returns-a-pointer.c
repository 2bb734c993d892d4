// extensions: function-pointers
void (*install(int number, void (*action)(int)))(int) { return action; } // type: void (*(int, void (*)(int)))(int)
