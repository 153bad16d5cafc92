/* Names and numbers */

% Ann; the Alps
proper(X,Role,sg): Q/P-def(X,X=Name,P&Q) --> {Role \== wh}, name(Name,Role).
proper(X,Role,any): Q/P-def(X,X=Name,P&Q) --> {Role \== wh}, [the], name(Name,article).

% Upper Volta, if a lexicon lists it
name(Name,_) --> [W], {name(W,Rest,Name)}, words(Rest).
% Ann; Ann Smith
name(Name,Role) --> [W], {name_word(W,Role)}, name_rest(W,Role,Name).
% Dr. Smith
name(Name,Role) -->
   [W], {title(W,Title)}, [First], {cased(First), joined(Title,First,Start)},
   name_rest(Start,Role,Name).
% 5 May 2020
name(Name,Role) -->
   [Day], {atom_number(Day,_)}, [W], {month(W), joined(Day,W,Start)}, name_rest(Start,Role,Name).
% "Card rejected"
name(Name,_) --> [Open], {quotes(Open,Close)}, [W], quoted(W,Close,Name).
% room 101
name(Name,_) -->
   [W], {lex_noun(W,W,sg,main), \+ cased(W)}, [N], {label(N), rare, joined(W,N,Name)}.

% ("Card) rejected"
quoted(Text,Close,Text) --> [Close].
quoted(Start,Close,Text) --> [W], {W \== Close, joined(Start,W,Longer)}, quoted(Longer,Close,Text).

% (Ann) Smith
name_rest(Start,Role,Name) -->
   [W], {continues_name(W,Role), joined(Start,W,Longer)}, name_rest(Longer,Role,Name).
name_rest(Name,_,Name) --> [].

name_word(W,_) :- title(W,_), !, fail.
% In "the bill" the article is a better sign than the lack of capitals.
name_word(W,article) :- !, ( capital(W) -> true ; lex_name(W,certain) ).
name_word(W,_) :- looks_like_name(W), !.
name_word(W,_) :- cased(W), !, \+ function_word(W), ( lex_name(W,common) -> rare, rare ; true ).
name_word(W,_) :- lex_name(W,likely), \+ lex_noun(W,_,pl,main), \+ function_word(W), rare.

looks_like_name(W) :- capital(W), !, W \== i.
looks_like_name(W) :- lex_name(W,certain), !.
looks_like_name(W) :- given_name(W), !, ( cased(W) -> true ; uncased ).
looks_like_name(W) :- uncased, lex_name(W,likely), \+ lex_noun(W,_,_,guess).

capital(W) :- cased(W), \+ initial(W).

% The writer uses no capitals, not even at the start.
uncased :- initial(W), \+ cased(W).

% "Ann likes Bob and Carl Dana" is gapped, but not "... and Carl Smith".
continues_name(W,_) :- label(W), \+ cased(W), !, rare.
continues_name(W,Role) :-
   capital(W), W \== i,
   (  Role = object(_), \+ lex_name(W,surname), \+ lex_noun(W,_,_,main) -> rare
   ;  true
   ).

label(W) :- ( atom_number(W,_) -> true ; capital(W), atom_length(W,1), W \== i ).

joined(First,Second,Both) :- atom_concat(First,'_',Start), atom_concat(Start,Second,Both).

% two hundred; 2.5 million; a dozen
numeral(N) --> [W], {lex_number(W,_)}, numeral_rest(W,N).
numeral(N) --> [a], numeral_rest(a,N).

% (two) hundred
numeral_rest(Start,N) -->
   [W], {atom_concat(Start,' ',Open), atom_concat(Open,W,Text), lex_number(Text,_)},
   numeral_rest(Text,N).
numeral_rest(Text,N) --> {lex_number(Text,N)}.

% at least (two)
bound(Bound) --> [W], {bound(W,Rest,Bound)}, words(Rest).
bound(number) --> [].

% A count with a ceiling has scope as "no" has.
counting(Bound,Type) :-
   ( memberchk(Bound,[number,at_least,more_than]) -> Type = indef ; Type = no ).

% 5 seconds
measure(measure(N,Unit)) --> numeral(N), [W], {unit_word(W,Unit)}.
% 10 bar
measure(measure(N,W)) -->
   numeral(N), [W], {N \== 1, once(lex_noun(W,W,sg,_)), \+ function_word(W), rare}.

% 5 seconds; 5
amount(Amount) --> measure(Amount).
amount(N) --> numeral(N).

unit_word(W,Unit) :- lex_noun(W,Unit,_,Use), Use \== unlisted, lex_noun_kind(Unit,unit), !.

bounded(Bound,X,Amount,def,@P-def(X,X=Amount,P)) :- memberchk(Bound,[number,exactly]).
bounded(Bound,X,Amount,indef,@P-exists(X,Test,P)) :- compared(Bound,many,X,Amount,Test).

compared(more_than,Adj,X,N,more(Adj,X,N)).
compared(fewer_than,Adj,X,N,less(Adj,X,N)).
compared(at_least,Adj,X,N,not(less(Adj,X,N))).
compared(at_most,Adj,X,N,not(more(Adj,X,N))).
