let rec fix f = f (fix f) in fix
// expect: (a -> a) -> a
