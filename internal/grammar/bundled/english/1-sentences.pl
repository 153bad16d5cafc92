/* English, in the notation of Dahl & McCord's modifier structure grammars.
   No rule mentions coordination: the grammar reads the simple sentences that a
   conjoined one stands for. docs/logic.md lists the forms that it gives.

   This file: statements, questions and commands. */

% The dog barked.
sent --> statement(main).
% Did the dog bark?
sent --> question.
% Close the door.
sent --> {( initial(W), opens_command(W) -> true ; rare )}, command, scope(you,command).

opens_command(W) :- ( W == please -> true ; lex_verb(W,W,base,main) ).

% please (close the door)
command: @P-command(P) --> [please].
command: @P-command(P) --> [].

/* Statements. The argument is main, or else embedded. */

% If it rains, then the match stops.
statement(Place) --> subordinate, comma, then, statement(Place).
% The match stops if it rains.
statement(Place) --> clause(Place), afterthought.
% Yesterday, the match stopped.
statement(Place) --> adverbial(one,any,_), comma, statement(Place).

% (the match stops) if it rains
afterthought --> [].
afterthought: @P-main_clause(P) --> comma, subordinate.

% unless it rains
subordinate --> subordinator, clause(embedded).

% if; as long as
subordinator:Sem --> [W], {subordinator(W,Rest,Sem)}, words(Rest).

% (if it rains), (we stay)
comma --> [','].
comma --> [].

% (if it rains,) then (we stay)
then --> [then].
then --> [].

% The rest of a fixed phrase, such as "in front of".
words([]) --> [].
words([W|Ws]) --> [W], words(Ws).

% it is not the case that every dog barks
clause(_) --> [it], [is], verdict, [that], statement(embedded).
% every dog barks
clause(Place) -->
   nounph(X,Type,subject(Place)), verbph(X,finite(Time)), {timely(Type,Time)}.
% there is a dog in the garden
clause(_) --> [there], presence(_,finite(_)).

% (it is) false (that it rains)
verdict: @P-not(P) --> [false].
verdict: @P-not(P) --> [not], truth.
verdict --> truth.

truth --> [true].
truth --> [the], [case].

% "Dogs bark" is about all dogs, but "dogs barked" only about some.
timely(Type,Time) :- ( Type == generic -> Time == present ; true ).

% is a dog; must not be a dog
presence(X,Form) -->
   auxiliary(Need,Form,Next,_), presence(X,Next), {loosely(X,Need)}.
presence(X,Form) --> {Form \= finite(_)}, negation, present(X,Form).
presence(X,be(_,_)) --> present(X).
presence(X,finite(present)) --> [W], {memberchk(W,[exist,exists])}, present(X).

% (there is not) a dog
present(X,Form) --> presence(X,Form).
present(X) --> nounph(X,_,existential).

% "There is a dog and a cat" is as good as "there are".
loosely(X,Need) :- ( Need == plural -> wants(X,verb(plural)) ; true ).

/* Questions */

% Does every dog bark?
question --> polar, fronted(Need,_), inverted(X), {agreeing(X,Need)}.
% If it rains, does the match stop?
question -->
   polar, subordinate, [','], fronted(Need,_), inverted(X), {agreeing(X,Need)}.
% Which dogs bark?
question --> wh_phrase(X), asked(X).

% _ (does it bark)
polar: @P-whether(P) --> [].

% (which cats) did the dog chase
asked(_) --> fronted(Need,plain(_)), inverted(Y), {agreeing(Y,Need)}.
% (which dogs) bark
asked(X) --> trace(X), verbph(X,finite(_)).
% (which cats) has the dog chased
asked(_) --> fronted(Need,Next), {Next \= plain(_)}, inverted(Y), {agreeing(Y,Need)}.

% (does) every dog bark; (is) there a dog
inverted(X) --> nounph(X,_,subject(embedded)), verbph(X,inverted).
inverted(_) --> [there], presence(_,inverted).

% An auxiliary before the subject is read again after it.
fronted(Need,Next) ... moved(Next,Sem) -->
   [W], {auxiliary(W,finite(_),Need,Next,Plain), Next \== to, Next \= passive(_)},
   contraction(W,Plain,Sem).

% (does)n't (it bark)
contraction(W,Plain,Sem) --> ["n't"], {denied(W,Plain,Sem)}.
contraction(_,Sem,Sem) --> [].

% which dog (did Ann see _)
wh_phrase(X) ... trace(X): @P-P --> nounph(X,wh,wh).
% in which city (does Ann live _)
wh_phrase(X) ... pp_trace(Prep,X): @P-P -->
   preposition(Prep), nounph(X,wh,wh).
% where (does Ann live _)
wh_phrase(X) ... pp_trace(Prep,X): @P-which(X,Kind,P) -->
   [W], {wh_adverb(W,Prep,X,Kind)}.
% how tall (is Ann _)
wh_phrase(D) ... degree_trace(Adj,D): @P-which(D,true,P) -->
   [how], [W], {adjective_word(W,Adj,positive,_)}.

/* Clauses inside verb phrases */

% (said) that it rained
that_clause(marked) --> [that], statement(embedded).
% (said) it rained
that_clause(unmarked) --> statement(embedded).
% (asked) whether it rained
that_clause(unmarked) --> whether, statement(embedded).
% (knows) who left
that_clause(unmarked) --> open, wh_phrase(_), clause(embedded), close.

% (asked) whether (it rained)
whether: @P-whether(P) --> [W], {memberchk(W,[whether,if])}.

% Nothing moves out from between open and close.
open ... close --> [].
