int row[8];
unsigned size = sizeof row[0]; // reads as: unsigned size = sizeof(row[0]);
