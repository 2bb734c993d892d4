token bool = "yes"
token word = [a-z]+
token bool = "no" | "NO"
skip blank = " "
// input: "yes no NO"
// expect: bool=yes word=no bool=NO
