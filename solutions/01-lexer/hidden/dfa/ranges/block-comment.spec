token t = "(*" ([^*] | "*"+ [^*)])* "*"+ ")"
// expect: t matches (**) (*a*b**) (*)*)
// expect: nothing matches (*) (**)*)
