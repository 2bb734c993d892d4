token t = [0-9A-Fa-f]
// expect: t matches 0 9 A F a f
// expect: nothing matches / : G ` g 00
