token t = (("a"* "b"?)* "c"*)* "d"
// expect: t matches d cbad aabbccd
// expect: nothing matches ε dd abc
