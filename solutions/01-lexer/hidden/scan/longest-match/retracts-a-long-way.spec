token a = "a"
token run = "a"+ "b"
token c = "c"
// input: "aaaacaab"
// expect: a=a a=a a=a a=a c=c run=aab
