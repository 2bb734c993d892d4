fun f g x -> f x (g x)
// expect: (a -> b -> c) -> (a -> b) -> a -> c
