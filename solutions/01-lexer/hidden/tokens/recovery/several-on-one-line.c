// tokens: int a = b + + c
// error below: stray-character, stray-character, unclosed-character
int a = b @ + ` + c ';
