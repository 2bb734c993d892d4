token t = "a" "b" | "c" "d"
// expect: t matches ab cd
// expect: nothing matches abd acd ad
