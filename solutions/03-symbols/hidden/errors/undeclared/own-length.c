int a[sizeof a]; // error: undeclared
int f(int n[sizeof f]); // error: undeclared
