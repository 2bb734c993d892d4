// extensions: typedef
typedef struct node node, *link;
struct node { link next; };
typedef struct node node;
void f(void) {
  typedef link node;
  node n; // type: struct node *
}
