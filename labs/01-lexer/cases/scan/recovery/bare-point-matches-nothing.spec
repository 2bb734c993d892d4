let digit = [0-9]
token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
// input: "1."
// expect: num=1 ?=.
