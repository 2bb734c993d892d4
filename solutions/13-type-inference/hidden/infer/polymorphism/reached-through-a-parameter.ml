fun f -> let g = fun x -> f x in g
// expect: (a -> b) -> a -> b
