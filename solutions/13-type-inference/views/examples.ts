export const NUMBERS = `widen integer < real < double;
widen real < complex;
`;

export const PRODUCTS = `val * : int * int -> int;
val * : int * int -> complex;
val * : complex * complex -> complex;
val 3 5 : int;
val z : complex;
(3 * 5) * z`;

export const EQUATION = "((a -> b) * list(c)) -> list(b) = ((c -> d) * list(c)) -> e;";

export const IDENTITY = "let i = fun x -> x in i i";

export const LENGTH = `let rec length xs =
  if null xs then 0 else 1 + length (tl xs)
in length`;

export const TWO_ERRORS = "fun x -> (if x then 1 else false, x + 1)";

export const RECIPROCAL = `inverse : {x in R | x <> 0} -> R, inverse(x) = 1 / x;
main : R, main = inverse(2 - 2);`;

export const HANDLERS = "(throw a or throw b catch a => throw c) catch d => other";
