fun p -> (snd p, fst p)
// expect: a * b -> b * a
