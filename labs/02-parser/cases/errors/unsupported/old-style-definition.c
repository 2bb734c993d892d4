int twice(n) int n; { return 2 * n; } // error: old-style-parameters
