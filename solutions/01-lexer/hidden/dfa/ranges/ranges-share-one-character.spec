token t = [0-5] "a" | [5-9] "b"
// expect: t matches 4a 5a 5b 6b
// expect: nothing matches 4b 6a
