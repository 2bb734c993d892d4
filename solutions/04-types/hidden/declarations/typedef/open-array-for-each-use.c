// extensions: typedef
typedef int list[];
list two = {1, 2}; // type: int [2]
list three = {1, 2, 3}; // type: int [3]
