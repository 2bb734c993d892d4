token t = ""
// expect: t matches ε
// expect: nothing matches a
