token t = ("a" | "b")*
// expect: t matches ε a b abba bbbab
// expect: nothing matches c abc
