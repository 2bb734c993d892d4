// extensions: integers
signed a; // type: int
int signed b; // type: int
