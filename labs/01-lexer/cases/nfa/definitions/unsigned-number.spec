let digit = [0-9]
token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
// expect: num matches 5280 39.37 6.336E4 1.894E-4
// expect: nothing matches 1. .5 1E 1.2.3
