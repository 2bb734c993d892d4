int n = 1;
_Static_assert(1, "always"); // error: unsupported-keyword
