// error below: unclosed-comment
int x; /* one /* two **