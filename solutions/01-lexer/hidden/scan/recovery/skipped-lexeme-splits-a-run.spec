skip comment = "{" [a-z]* "}"
token n = [0-9]
// input: "%{x}%{1"
// expect: ?=% ?=%{ n=1
