token name = [a-z]+
token end = "end"
skip blank = " "
// input: "end ending"
// expect: name=end name=ending
