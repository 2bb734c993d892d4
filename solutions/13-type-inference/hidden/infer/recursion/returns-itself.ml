let rec f x = f in f
// expect: a -> b
// expect: occurs at `x = f`: expected a, found b -> a: a type would contain itself
