token t = ("x"+ "y")* "z"
// expect: t matches z xyz xxyxyz
// expect: nothing matches xz xyxz yz
