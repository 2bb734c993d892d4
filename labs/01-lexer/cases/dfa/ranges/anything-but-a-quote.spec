token t = "'" [^']* "'"
// expect: t matches '' 'é' '\u0000\uffff'
// expect: nothing matches ' '''
