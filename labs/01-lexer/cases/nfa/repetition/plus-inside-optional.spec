token t = ("a"+ "b")? "c"
// expect: t matches c abc aaabc
// expect: nothing matches ac bc ababc
