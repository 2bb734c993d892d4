// places: 2:1 2:5 2:6 3:1 3:5 3:6 4:1
int a;
int b;
