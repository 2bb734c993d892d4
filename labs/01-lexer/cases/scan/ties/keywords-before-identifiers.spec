let letter = [a-zA-Z]
let digit = [0-9]
token if = "if"
token then = "then"
token else = "else"
token id = letter (letter | digit)*
skip blank = " "+
// input: "if fi then thence else if2"
// expect: if=if id=fi then=then id=thence else=else id=if2
