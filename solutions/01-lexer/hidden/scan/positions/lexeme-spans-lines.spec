token text = "{" [^}]* "}"
token n = [0-9]
// input: "1{a\nb\ncd}2"
// expect: n=1 text={a\nb\ncd} n=2
// places: 1:1 1:2 3:4
