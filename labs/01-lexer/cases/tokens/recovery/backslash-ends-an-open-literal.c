// error below: unclosed-character
int c = 'a\