/* What follows "be" */

% (is) afraid of dogs
predicate(X) --> adjective_phrase(X,_), adverbials(X,any,[]).
% (is) a doctor
predicate(X) --> [W], {memberchk(W,[a,an])}, nominal(X,sg,indef,closed), adverbials(X,time,[]).
% (are) doctors; (are) friends
predicate(X) --> plural_predicate(X), adverbials(X,time,[]).
% (is) in the garden
predicate(X) --> location(X), adverbials(X,time,[]).
% (is) down
predicate(X) --> state(X), adverbials(X,time,[]).
% (is) the doctor
predicate(X) --> identity(X), adverbials(X,time,[]).
% (is) the tallest
predicate(X): l-Pred --> [the], superlative(X,@true-Pred).

% (are) friends; (are) doctors
plural_predicate(X) --> reciprocal_noun(X), {collective(X), wants(X,several)}.
plural_predicate(X) --> nominal(X,pl,bare,closed), {wants(X,several)}.

% (are) friends, of each other
reciprocal_noun(X): l-Pred -->
   [W], {noun_word(W,Noun,pl), kind(Noun,collective), Pred =.. [W,X]}.

% (is) down
state(X): l-Pred --> [W], {memberchk(W,[up,down,on,off,in,out,over]), Pred =.. [W,X]}.

% (is) in the garden
location(X): l-Pred --> prepositional(be,Prep,Y,_,object(X)), {Pred =.. [Prep,X,Y]}.

% An indefinite has been read above, as a property.
identity(X): l-(X=Y) --> nounph(Y,Type,object(X)), {\+ memberchk(Type,[bare,indef,trace])}.
identity(X): l-(X=Y) --> {rare}, nounph(Y,indef,object(X)).
identity(X): l-Test --> bound(Bound), amount(Amount), {compared(Bound,many,X,Amount,Test)}.

/* Adjective phrases. A long one may also follow a noun. */

% longer than 8 characters
adjective_phrase(X,long): l-Pred -->
   comparative(X,measure(N,Unit),Pred), [than], numeral(N), [W],
   {noun_word(W,Unit,pl), memberchk(Unit,[character,digit,line,page,word])}.
% taller than Ann
adjective_phrase(X,long): l-Pred --> comparative(X,Y,Pred), [than], nounph(Y,_,object(X)).
% less than x
adjective_phrase(X,long): l-Pred -->
   [How], {memberchk(How,[more,less])}, [than], nounph(Y,def,object(X)), {Pred =.. [How,many,X,Y]}.
% as tall as Ann
adjective_phrase(X,long): l-as(Adj,X,Y) -->
   [as], [W], {adjective_word(W,Adj,positive,_)}, [as], nounph(Y,_,object(X)).
% taller
adjective_phrase(X,short): l-exists(Y,true,Pred) --> comparative(X,Y,Pred).
% tall; afraid of dogs; able to sing
adjective_phrase(X,Length) -->
   predicative(Adj,Sem), adjective_complement(Adj,X,Length,Sem).
% very tall
adjective_phrase(X,Length) --> intensifier, adjective_phrase(X,Length).
% at least 18 years old
adjective_phrase(X,long): l-Pred -->
   bound(Bound), measure(Amount), [W],
   {adjective_word(W,Adj,positive,_), graded(Bound,Adj,X,Amount,Pred)}.
% (how tall is Ann) _
adjective_phrase(X,short): l-degree(Adj,X,D) --> degree_trace(Adj,D).

% (is) afraid (of dogs)
predicative(Adj,Sem):Sem --> [W], {adjective_word(W,Adj,positive,_)}.

% (afraid) of dogs; (able) to sing; (sure) that it rained
adjective_complement(Adj,X,long,l-Pred) -->
   prepositional(adjective,Prep,Y,_,object(X)),
   {joined(Adj,Prep,Name), Pred =.. [Name,X,Y]}.
adjective_complement(Adj,X,long,@P-Pred) --> [to], scope(X,infinitive), {Pred =.. [Adj,X,P]}.
adjective_complement(Adj,X,long,@P-Pred) --> [that], statement(embedded), {Pred =.. [Adj,X,P]}.
adjective_complement(Adj,X,short,l-Pred) -->
   {Pred =.. [Adj,X], ( lex_adjective_kind(Adj,collective) -> collective(X) ; true )}.

graded(Bound,Adj,X,D,Pred) :- ( compared(Bound,Adj,X,D,Pred) -> true ; Pred = degree(Adj,X,D) ).

/* Adverbials. Kind is any, or time where a place would be the noun's.
   A verb seldom has one preposition twice. */

% loudly in the garden
adverbials(X,Kind,Before): @P-P -->
   adverbial(X,Kind,Part), {( Part = prep(Prep,_), memberchk(prep(Prep,_),Before) -> rare ; true )},
   adverbials(X,Kind,[Part|Before]).
adverbials(_,_,_) --> [].

% together
adverbial(X,_,other): @P-together(P) --> [together], {collective(X)}.
% faster than Ann
adverbial(X,_,other): @P-Form -->
   compared_adverb(How,Adverb), [than], nounph(Y,_,object(X)), {Form =.. [How,Adverb,P,Y]}.
% loudly
adverbial(_,_,other): @P-P --> adverb(after).
% by train
adverbial(_,_,prep(by,_)): @P-P --> [by], means.
% in the garden; after dinner
adverbial(X,Kind,prep(Prep,_)): @P-Form -->
   prepositional(event(Kind),Prep,Y,_,object(X)), {Form =.. [Prep,P,Y]}.
% last week; every day
adverbial(_,_,other): @P-on(P,When) -->
   [W], {memberchk(W,[last,next,this])}, [N], {period(N), joined(W,N,When)}.
adverbial(_,_,other): @P-each(T,Kind,on(P,T)) -->
   [W], {memberchk(W,[each,every])}, [N], {period(N), Kind =.. [N,T]}.
% before leaving
adverbial(X,_,other) --> gerund_marker, scope(X,gerund).
% in order to win
adverbial(X,_,other) --> purpose_marker, scope(X,infinitive).

% (by) train
means: @P-by(P,W) --> [W], {noun_word(W,W,sg), \+ cased(W), kind(W,thing)}.

% faster (than Ann); more loudly (than Ann)
compared_adverb(more,Base) --> [W], {adjective_word(W,Base,comparative,_)}.
compared_adverb(How,W) --> [How], {memberchk(How,[more,less])}, [W], {adverb_word(W,after)}.

% before (leaving)
gerund_marker: Q/P-Form -->
   [W], {memberchk(W,[after,before,by,while,without]), Form =.. [W,Q,P]}.

% in order to (win)
purpose_marker: Q/P-in_order(Q,P) --> [in], [order], [to].
purpose_marker: Q/P-in_order(Q,P) --> [to], {rare}.

% loudly; very loudly; also
adverb(Where):Sem --> [W], {adverb_word(W,Where), operator(W,Sem)}.
adverb(Where): @P-Form -->
   [Very], {degree_adverb(Very)}, [W], {adverb_word(W,Where), joined(Very,W,Name), Form =.. [Name,P]}.
adverb(Where): @P-P --> [W], {idle_adverb(W,Where)}.

operator(W,@P-Form) :- Form =.. [W,P].
