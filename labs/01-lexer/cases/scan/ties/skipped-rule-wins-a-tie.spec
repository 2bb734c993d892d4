skip filler = "um"
token word = [a-z]+
skip blank = " "
// input: "um an umbrella um"
// expect: word=an word=umbrella
