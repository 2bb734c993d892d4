token word = [a-z]+
skip blank = [\r\n]
// input: "a\r\nb\rc\nd"
// expect: word=a word=b word=c word=d
// places: 1:1 2:1 3:1 4:1
