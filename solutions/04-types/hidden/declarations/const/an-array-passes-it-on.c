// extensions: typedef, const
typedef int pair[2];
const pair corners[3]; // type: const int [3][2]
const const int twice = 2; // type: const int
