// tokens: char c = int next ;
// error below: unclosed-character
char c = 'x;
int next;
