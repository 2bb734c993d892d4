token if = "if"
token id = [a-z]+
// expect: if matches if
// expect: id matches i fi iff
