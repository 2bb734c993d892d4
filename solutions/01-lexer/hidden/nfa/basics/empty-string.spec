token t = "" | "" "a" ""
// expect: t matches ε a
// expect: nothing matches aa
