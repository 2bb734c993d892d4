token num = [0-9]+ ("e" [+-]? [0-9]+)?
token id = [a-z]+
token op = [+-]
// input: "3e+x-4e-5"
// expect: num=3 id=e op=+ id=x op=- num=4e-5
