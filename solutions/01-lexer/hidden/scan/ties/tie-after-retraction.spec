token octal = "0" [0-7]*
token decimal = [0-9]+
token real = [0-9]+ "." [0-9]+
token dot = "."
// input: "017..018."
// expect: octal=017 dot=. dot=. decimal=018 dot=.
