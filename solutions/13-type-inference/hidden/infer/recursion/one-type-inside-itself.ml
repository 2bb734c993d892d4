let rec f x = if true then x else f 0 in f
// expect: int -> int
