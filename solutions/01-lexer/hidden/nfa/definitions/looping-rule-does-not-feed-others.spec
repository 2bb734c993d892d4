skip dashes = "-"*
token bang = "!"
// expect: dashes matches ε --
// expect: bang matches !
// expect: nothing matches -!
