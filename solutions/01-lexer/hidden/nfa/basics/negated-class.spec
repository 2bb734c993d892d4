token t = "<" [^<>] ">"
// expect: t matches <a> <=> <\u0000> <\uffff>
// expect: nothing matches <<> <>> <>
