let digit = [0-9]
token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
skip blank = " "+
// input: "5280 39.37 6.336E4 1.894E-4"
// expect: num=5280 num=39.37 num=6.336E4 num=1.894E-4
