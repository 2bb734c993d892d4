let outer x = let inner y = if true then x else y in inner in (outer 1, outer true)
// expect: (int -> int) * (bool -> bool)
