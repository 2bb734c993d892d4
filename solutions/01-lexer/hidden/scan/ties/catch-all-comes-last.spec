token register = "$" [0-9]
token colon = ":"
token other = [^]
// input: "$1:$:"
// expect: register=$1 colon=: other=$ colon=:
