let vowel = [aeiou]
let unused = "zzz"
token t = "b" vowel
// expect: t matches ba bu
// expect: nothing matches a zzz
