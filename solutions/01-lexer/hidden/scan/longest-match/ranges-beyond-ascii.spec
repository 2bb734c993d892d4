token low = [\u0080-\u00a0]+
token high = [\u00e0-\u00ff]+
token other = [\u0100-\uffff] | "a"
// input: "\u0080\u0080éàa\u0080ж"
// expect: low= high=éà other=a low= other=ж
