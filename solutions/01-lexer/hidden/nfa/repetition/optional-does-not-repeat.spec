token t = "-"? [0-9]
// expect: t matches 1 -1
// expect: nothing matches --1 -
