// The grammars that the workbench opens with, and the handout shows.

export const NUMBERING = `aspect syntax
root : Root -> top:Tree
node : Tree -> left:Tree right:Tree
leaf : Tree ->

aspect numbering
chained count : Tree | copy
synthesized text : Root Tree | use + ""
on root
  top.count = 1
on leaf
  unique number from count
  text = "" + $ + number

tree root(node(leaf[a], leaf[b]))
`;

export const SQUARES = `aspect base
synthesized value : Expr
synthesized text : Expr
num : Expr ->
  value = $
  text = "" + $
mul : Expr -> left:Expr right:Expr
  value = left.value * right.value
  text = left.text + " * " + right.text

aspect sugar
square : Expr -> e:Expr
  means mul(e, e)
  override text = "square " + e.text

tree square(num[2])
`;

export const CROSSED = `inherited a : A
inherited b : A
synthesized c : A
synthesized d : A

start : S -> child:A
  child.a = child.c
  child.b = child.d
x : A ->
  c = 1
  d = a
y : A ->
  d = 2
  c = b
`;

export const CIRCULAR = `${CROSSED}both : A -> p:A q:A
  p.a = a
  p.b = 0
  q.a = 0
  q.b = b
  d = p.d
  c = q.c
`;

export const LEAST = `synthesized least : Tree | use min 0
inherited overall : Tree | copy
synthesized text : Root Tree | use + ""

root : Root -> top:Tree
  top.overall = top.least
node : Tree -> left:Tree right:Tree
leaf : Tree ->
  least = $
  text = " " + overall

tree root(node(leaf[2], leaf[1]))
`;

export const OPPOSITE = `chained forward : Tree | copy
chained back : Tree
synthesized total : Root

root : Root -> top:Tree
  top.forward = 0
  top.back = 0
  total = top.forward + top.back
node : Tree -> left:Tree right:Tree
  right.back = back
  left.back = right.back
  back = left.back
leaf : Tree ->
  forward = forward + 1
  back = back + 10

tree root(node(leaf, leaf))
`;
