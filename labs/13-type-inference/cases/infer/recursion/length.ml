let rec length xs =
  if null xs then 0 else length (tl xs) + 1
in length
// expect: list(a) -> int
