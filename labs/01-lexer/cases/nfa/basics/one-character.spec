token t = "a"
// expect: t matches a
// expect: nothing matches ε b aa
