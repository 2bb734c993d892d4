token x = "x"
skip blank = [\r\n]+
// input: "x\n\rx\r\r\nx"
// expect: x=x x=x x=x
// places: 1:1 3:1 5:1
