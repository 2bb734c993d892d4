if 1 then [] else fun x -> x
// expect: list(a)
// expect: mismatch at `1`: expected bool, found int
// expect: mismatch at `fun x -> x`: expected list(a), found b -> b
