let f0 x = x in
// repeat 500: let f# = f@ f@ in
f500
// expect: a -> a
