fun x -> x :: x
// expect: a -> list(a)
// expect: occurs at `x`: expected list(a), found a: a type would contain itself
