token binary = [01]+
token decimal = [0-9]+
token hex = [0-9a-f]+
// expect: binary matches 101
// expect: decimal matches 102 21
// expect: hex matches 10a a1
