val hd : stream(a) -> a;
fun s t -> (hd s, hd (hd t))
// expect: stream(a) -> stream(stream(b)) -> a * b
