// Each length is 8, plus 4, 2 and 1 for a left operand that is less, equal and greater.
char lt[8 + 4 * (1 < 2) + 2 * (2 < 2) + (3 < 2)]; // type: char [12]
char gt[8 + 4 * (1 > 2) + 2 * (2 > 2) + (3 > 2)]; // type: char [9]
char le[8 + 4 * (1 <= 2) + 2 * (2 <= 2) + (3 <= 2)]; // type: char [14]
char ge[8 + 4 * (1 >= 2) + 2 * (2 >= 2) + (3 >= 2)]; // type: char [11]
char eq[8 + 4 * (1 == 2) + 2 * (2 == 2) + (3 == 2)]; // type: char [10]
char ne[8 + 4 * (1 != 2) + 2 * (2 != 2) + (3 != 2)]; // type: char [13]
