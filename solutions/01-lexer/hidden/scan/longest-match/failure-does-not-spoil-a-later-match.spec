token long = "abcd"
token one = [a-dx]
// input: "xabcxxxxabcd"
// expect: one=x one=a one=b one=c one=x one=x one=x one=x long=abcd
