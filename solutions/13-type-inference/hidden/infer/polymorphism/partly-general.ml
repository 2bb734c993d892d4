fun x -> let tag y = (x, y) in (tag 1, tag true)
// expect: a -> (a * int) * (a * bool)
