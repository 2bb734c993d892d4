let letter = [a-zA-Z]
let digit = [0-9]
token id = letter (letter | digit)*
// expect: id matches fi x R2D2
// expect: nothing matches ε 2x
