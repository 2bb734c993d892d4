token word = [a-z]+
skip blank = [ \n]+
// input: "one two\n\n  three"
// expect: word=one word=two word=three
// places: 1:1 1:5 3:3
