let none = tl [] in (1 :: none, true :: none)
// expect: list(int) * list(bool)
