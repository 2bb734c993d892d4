token t = "car" | "cart" | "cat" | "c"
// expect: t matches c car cart cat
// expect: nothing matches ca catt
