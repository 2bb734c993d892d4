let rec filter args =
  let keep = fst args in
  let xs = snd args in
  if null xs then []
  else if keep (hd xs) then hd xs :: filter (keep, tl xs)
  else filter (keep, tl xs)
in filter
// expect: (a -> bool) * list(a) -> list(a)
