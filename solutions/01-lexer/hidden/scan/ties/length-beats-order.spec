token for = "for"
token each = "each"
token name = [a-z]+
skip comma = ","
// input: "for,foreach,each"
// expect: for=for name=foreach each=each
