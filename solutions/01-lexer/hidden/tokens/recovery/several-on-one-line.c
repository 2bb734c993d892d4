// tokens: int a = + + + 1 ;
int a = 09 + '' + @ + 1; // error: bad-number, empty-character, stray-character
