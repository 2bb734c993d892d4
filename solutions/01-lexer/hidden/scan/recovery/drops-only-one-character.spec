token string = "'" [a-z]* "'"
token word = [a-z]+
// input: "'abc"
// expect: ?=' word=abc
