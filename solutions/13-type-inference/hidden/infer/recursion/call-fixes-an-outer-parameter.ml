fun start -> let rec again n = if n < 0 then again start else true in again
// expect: int -> int -> bool
