let bit = [01]
let nibble = bit bit bit bit
let byte = nibble "_" nibble
token t = byte ("," byte)*
// expect: t matches 0000_1111 1010_1010,0000_0001
// expect: nothing matches 0000 0000_1111,
