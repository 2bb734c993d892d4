fun constructor __proto__ -> constructor (constructor __proto__)
// expect: (a -> a) -> a -> a
