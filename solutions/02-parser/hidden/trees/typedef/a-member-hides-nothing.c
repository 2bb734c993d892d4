// extensions: typedef
typedef int id;
struct user { id id; id friend; };
id of(struct user *id) { return id->id; }
