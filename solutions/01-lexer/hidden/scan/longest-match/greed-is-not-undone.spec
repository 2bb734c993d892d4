// "ab" then "cd" would cover the text, but "abc" is longer.
token t = "ab" | "abc" | "cd"
// input: "abcd"
// expect: t=abc ?=d
