token t = "a" "b"*
// expect: t matches a ab abbb
// expect: nothing matches ε abab
