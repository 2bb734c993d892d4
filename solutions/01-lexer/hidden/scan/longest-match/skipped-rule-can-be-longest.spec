token minus = "-"
token num = [0-9]
skip comment = "--" [^\n]* "\n"
// input: "1-2--3\n4--5"
// expect: num=1 minus=- num=2 num=4 minus=- minus=- num=5
