int first(void) { return second() + late; } // error: undeclared, undeclared
int second(void) { return 2; }
int late;
