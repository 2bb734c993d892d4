fun xs -> let first = hd xs in first + 1
// expect: list(int) -> int
