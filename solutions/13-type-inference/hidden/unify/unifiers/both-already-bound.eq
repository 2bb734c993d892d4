a = b * int; c = bool * d; a = c;
// expect: unifier: a = bool * int; c = bool * int; b = bool; d = int;
