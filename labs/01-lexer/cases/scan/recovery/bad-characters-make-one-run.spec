token word = [a-z]+
skip blank = " "
// input: "a@#$b ! !"
// expect: word=a ?=@#$ word=b ?=! ?=!
