let digits = [0-9]+
token dollars = "$" digits
token percent = digits "%"
// expect: dollars matches $12
// expect: percent matches 12%
// expect: nothing matches $12% 12
