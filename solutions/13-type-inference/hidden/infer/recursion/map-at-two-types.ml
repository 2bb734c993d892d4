let rec map f xs = if null xs then [] else f (hd xs) :: map f (tl xs)
in (map (fun n -> n < 1) [1], map hd)
// expect: list(bool) * (list(list(a)) -> list(a))
