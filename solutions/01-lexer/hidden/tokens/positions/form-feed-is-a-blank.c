// places: 2:1 2:5 2:6 4:2 4:6 4:7 5:1
inta;

int b;
