token short = "ab"
token long = "abcde"
token letter = [a-z]
// input: "abcdeabcdab"
// expect: long=abcde short=ab letter=c letter=d short=ab
