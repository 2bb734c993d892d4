int table[4];
unsigned a = sizeof(table)[0]; // reads as: unsigned a = sizeof(table[0]);
unsigned b = sizeof "ab"[0] / sizeof table[1]; // reads as: unsigned b = (sizeof("ab"[0])) / (sizeof(table[1]));
