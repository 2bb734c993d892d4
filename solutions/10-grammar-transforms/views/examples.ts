// Grammars that the handout and the workbench share.

export const OPERATORS = `%left '+' '-' ;
%left '*' ;
%right '^' ;
E ::= E '+' E | E '-' E | E '*' E | E '^' E | '(' E ')' | 'n' ;`;

export const INDIRECT = `A ::= B 'a' | 'x' ;
B ::= A 'b' | 'y' ;`;

export const HIDDEN = `S ::= N S 'x' | 'y' ;
N ::= 'n' | ε ;`;

export const CONDITIONAL = `S ::= 'if' 'c' S | 'if' 'c' S 'else' S | 'go' ;`;

/** From Viera, Swierstra and Lempsink, "Haskell, Do You Read Me?". */
export const TWO_LEVELS = `A ::= A '<' B | B ;
B ::= C '>' B | C ;
C ::= 'c' | '(' A ')' ;`;
