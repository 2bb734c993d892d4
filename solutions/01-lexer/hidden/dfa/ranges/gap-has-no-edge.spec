token t = [a-c] | [x-z] | "m"
// expect: t matches a c m x z
// expect: nothing matches d l n w
