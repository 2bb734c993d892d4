token threes = "aaa"+
token twos = "aa"+
token any = "a"+
// expect: threes matches aaa aaaaaa
// expect: twos matches aa aaaa
// expect: any matches a aaaaa aaaaaaa
