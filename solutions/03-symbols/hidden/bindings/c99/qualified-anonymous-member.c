// extensions: c99
struct device { int id; volatile struct { int status; }; };
struct device *port;
