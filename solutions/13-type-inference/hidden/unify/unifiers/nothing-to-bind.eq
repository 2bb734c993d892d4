list(a) -> int = list(a) -> int;
// expect: unifier:
