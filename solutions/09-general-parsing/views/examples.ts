// Grammars that the handout, the workbench and the benchmark share. The first three are those of
// Scott and Johnstone's paper, "GLL Parsing".

export const CHOICES = `S ::= A S 'd' | B S | ε ;
A ::= 'a' | 'c' ;
B ::= 'a' | 'b' ;`;

export const HIDDEN_RECURSION = `S ::= C 'a' | 'd' ;
B ::= ε | 'a' ;
C ::= 'b' | B C 'b' | 'b' 'b' ;`;

export const MOST_AMBIGUOUS = "S ::= 'b' | S S | S S S ;";

export const SUMS = `S ::= S '+' S | S '-' S | Digit ;
Digit ::= '2' | '5' | '9' ;`;

export const DANGLING_ELSE = `Statement ::= 'if' 'c' Statement [ 'else' Statement ] | 'go' ;`;

export const CYCLE = "S ::= S S | 'a' | ε ;";
