val deref : pointer(a) -> a;
val q : pointer(pointer(int));
deref(deref(q))
// expect: int
