int x;
// error below: unclosed-comment
/* int y;
int z;
