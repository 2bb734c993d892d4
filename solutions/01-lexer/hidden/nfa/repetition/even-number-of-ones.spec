token t = ("0" | "1" "0"* "1")*
// expect: t matches ε 0 11 0101 1001011
// expect: nothing matches 1 0111
