let constructor = "c"
let __proto__ = "p"
token toString = constructor __proto__+
// expect: toString matches cp cpp
// expect: nothing matches c p
