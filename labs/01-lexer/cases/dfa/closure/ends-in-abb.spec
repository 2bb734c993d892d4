token t = ("a" | "b")* "a" "b" "b"
// expect: t matches abb aabb babb abbabb
// expect: nothing matches ab abba
// states: 5
