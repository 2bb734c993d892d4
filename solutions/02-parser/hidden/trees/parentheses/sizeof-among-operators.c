int table[4];
unsigned a = sizeof(table)[0]; // reads as: unsigned a = sizeof(table[0]);
unsigned b = sizeof "ab"[0]; // reads as: unsigned b = sizeof("ab"[0]);
unsigned c = sizeof table[1]; // reads as: unsigned c = sizeof(table[1]);
unsigned d = sizeof -(char)*table; // reads as: unsigned d = sizeof(-((char)(*table)));
