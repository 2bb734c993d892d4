token a = "a"
token far = "a\n\nb"
token c = "c"
skip eol = "\n"
// input: "a\n\nca"
// expect: a=a c=c a=a
// places: 1:1 3:1 3:2
