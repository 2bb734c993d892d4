// tokens: int total ;
// places: 3:1 4:3 5:4 6:1
in\
t to\
tal;
