fun x -> let f y = if true then x else [y] in f
// expect: list(a) -> a -> list(a)
