token t = ("a" "b"*)?
// expect: t matches ε a abb
// expect: nothing matches b bb aba
