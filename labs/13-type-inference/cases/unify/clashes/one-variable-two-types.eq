a * a = int * bool;
// expect: mismatch: int = bool;
