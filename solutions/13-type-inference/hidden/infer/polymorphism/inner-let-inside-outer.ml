let k x = let c y = x in c in (k 1 true, k true 1)
// expect: int * bool
