let twin x = (x, x) in (twin 1, twin true)
// expect: (int * int) * (bool * bool)
