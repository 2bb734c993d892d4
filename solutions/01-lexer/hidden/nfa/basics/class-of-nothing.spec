token t = "a" [] | "b"
// expect: t matches b
// expect: nothing matches a ab ε
