fun c x y -> if c then [x] else y
// expect: bool -> a -> list(a) -> list(a)
