λx. x x
// expect: (a -> b) -> b
// expect: occurs at `x`: expected a, found a -> b: a type would contain itself
