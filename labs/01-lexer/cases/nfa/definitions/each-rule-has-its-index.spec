token if = "if"
token word = [a-z]+
token number = [0-9]+
// expect: if matches if
// expect: word matches i iff
// expect: number matches 10
// expect: nothing matches if1
