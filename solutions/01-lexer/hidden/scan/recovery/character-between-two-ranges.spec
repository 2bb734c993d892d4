token t = [à-å] | [ø-ÿ]
// input: "àé¿ø"
// expect: t=à ?=é¿ t=ø
