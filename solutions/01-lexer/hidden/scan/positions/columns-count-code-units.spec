token foreign = [\u0080-\uffff]+
token x = "x"
// input: "éx😀x"
// expect: foreign=é x=x foreign=😀 x=x
// places: 1:1 1:2 1:3 1:5
