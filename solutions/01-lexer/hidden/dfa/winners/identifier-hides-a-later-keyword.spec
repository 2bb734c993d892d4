token name = [a-z]+
token do = "do"
token call = [a-z]+ "("
// expect: name matches do
// expect: call matches do(
