// The examples of the handout and the workbench.

const ARITHMETIC = `%module Arithmetic ;
Sum    ::= Term | Sum '+' Term ;
Term   ::= Factor | Term '*' Factor ;
Factor ::= 'a'..'c' | '(' Sum ')' ;`;

export function remainders(arrow: "<-" | "<="): string {
  return `%module Remainders ;
%start Sum ;
%import ${arrow} Arithmetic ;
Term ::= Term '%' Factor ;

${ARITHMETIC}`;
}

export const EMBEDDING = `%module Host ;
%whitespace W <- Slashes.Blank ;
Block     ::= '{' { Statement } '}' ;
Statement ::= 'go' ';' | Block | 'pascal' Guest ;
Guest     <- Guest.Block ;

%module Guest ;
%whitespace W <- Braces.Blank ;
%keywords any ;
Block ::= 'begin' { 'go' | Block } 'end' '.' ;

%module Slashes ;
Blank ::= { ' ' | '\\n' | '//' { ~'\\n' } '\\n' } ;

%module Braces ;
Blank   ::= { ' ' | '\\n' | Comment } ;
Comment ::= '{' { ~( '{' | '}' ) | Comment } '}' ;`;

export const CALCULATOR = `%token Name #lower ;
%token Number #drop '_' #decimal ;
%comment '(*' '*)' nested ;
%keywords any ;
%left '+' '-' ;
%left '*' ;
%prefix '-' ;
%right '^' ;

Program   ::= { Statement ';' } ;
Statement ::= Name ':=' Value #assign
            | 'print' Value { ',' Value } #print ;
Value     ::= Value ( '+' | '-' | '*' | '^' ) Value #binary
            | '-' Value #negate
            | '(' Value ')' #brackets
            | Name | Number ;

Name   ::= ( 'a'..'z' | 'A'..'Z' ) { 'a'..'z' | 'A'..'Z' } ;
Number ::= '0'..'9' { '0'..'9' | '_' } ;`;

export const CALCULATION = "X := 1_000 - 2 * 3; (* a (* nested *) comment *)\nPRINT x, -x ^ 2;";

export const SLIPS = "x := 1 + ;\ny := 2\nprint x, y;\nz := ) ) 4 ( ( ;\nprint z z;";
