// tokens: int a b ;
int a@@\ b; // error: stray-character, stray-character, stray-character, stray-character, stray-character
