unsigned a = sizeof(int) - 1; // reads as: unsigned a = (sizeof(int)) - 1;
unsigned b = sizeof(char[3]) * 2; // reads as: unsigned b = (sizeof(char[3])) * 2;
