// tokens: int a ; int b ;
int a @; // error: stray-character
int `b`; // error: stray-character, stray-character
