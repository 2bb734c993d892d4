fun x -> (fun x -> x + 1, x)
// expect: a -> (int -> int) * a
