let digit = [0-9]
token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
token dot = "."
// input: "1..2."
// expect: num=1 dot=. dot=. num=2 dot=.
