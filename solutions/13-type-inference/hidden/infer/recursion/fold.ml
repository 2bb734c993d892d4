let rec fold f acc xs = if null xs then acc else fold f (f acc (hd xs)) (tl xs) in fold
// expect: (a -> b -> a) -> a -> list(b) -> a
