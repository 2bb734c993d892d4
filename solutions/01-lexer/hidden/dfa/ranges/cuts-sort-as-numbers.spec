// Codes 9, 65, 100 and 1000 are in another order as text.
token t = [\t-d] "1" | [A-\u03e8] "2"
// expect: t matches \t1 A1 A2 d1 e2 \u03e82
// expect: nothing matches @2 e1
