char first(void) { return *__func__; } // error: predefined-name
int __line__, __FILE;
