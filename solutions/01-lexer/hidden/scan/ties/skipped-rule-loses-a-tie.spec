token indent = "  "
skip blank = " "+
token x = "x"
// input: "x x  x   x"
// expect: x=x x=x indent=   x=x x=x
