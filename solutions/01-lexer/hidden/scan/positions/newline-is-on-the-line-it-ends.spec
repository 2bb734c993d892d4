token eol = "\n" | "\r\n"
token x = "x"
// input: "x\n\r\nx\r\n"
// expect: x=x eol=\n eol=\r\n x=x eol=\r\n
// places: 1:1 1:2 2:1 3:1 3:2
