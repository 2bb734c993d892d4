// The given rule for an initialiser notes that this string is in parentheses.
char *name = ("x");
