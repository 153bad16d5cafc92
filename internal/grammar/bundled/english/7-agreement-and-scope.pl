/* Agreement and case.

   "Ann and Bob sing" stands for "Ann sing" and "Bob sing", so the rules check
   nothing. They record has(X,f(Person,Number,Case)) and wants(X,Need), and
   the conjoined sentence is checked with agrees/2, after combine/4.

   Person q is a quantified third person. Case loose is that of "him and me",
   which informal English allows as a subject. */

agrees(f(Person,Number,Case),verb(Need)) :- Case \== acc, inflection(Need,Person,Number).
agrees(f(_,_,Case),object) :- Case \== nom.
agrees(f(_,Number,_),several) :- Number \== sg.
agrees(f(Own,Count,_),same(Person,Number)) :- third(Own,Person), counts(Count,Number).
agrees(f(q,Count,_),binding(Number)) :- ( Number == pl -> true ; counts(Count,sg) ).

inflection(any,_,_).
inflection(singular,Person,Number) :- third(Person,3), counts(Number,sg).
inflection(plural,Person,Number) :- ( counts(Number,pl) -> true ; \+ third(Person,3) ).
inflection(am,1,sg).
inflection(are,Person,Number) :- ( counts(Number,pl) -> true ; Person == 2 ).
inflection(was,Person,Number) :- Person \== 2, counts(Number,sg).

third(Own,Person) :- ( Own == q -> Person = 3 ; Person = Own ).

counts(Own,Number) :- ( Own == any -> true ; Own = Number ).

% Ann and Bob sing. Each man and each woman sings.
combine(and,f(P1,N1,C1),f(P2,N2,C2),f(Person,Number,Case)) :-
   cases(C1,C2,Case),
   (  P1 == q, P2 == q -> Person = q, ( N1 == sg, N2 == sg -> Number = any ; Number = pl )
   ;  Number = pl, once(( member(Person,[1,2]), memberchk(Person,[P1,P2]) ; Person = 3 ))
   ).
% The twins or Bob sings, or informally sing. *Bob or the twins sings.
combine(Conj,f(_,_,C1),f(Person,Nearest,C2),f(Person,Number,Case)) :-
   memberchk(Conj,[or,nor]), cases(C1,C2,Case),
   ( Nearest == pl -> Number = pl ; Number = any ).
% Ann but not Bob sings.
combine(Conj,f(Person,Number,C1),f(_,_,C2),f(Person,Number,Case)) :-
   memberchk(Conj,['but not','and not']), cases(C1,C2,Case).
% Ann as well as Bob sings, or informally sing.
combine('as well as',f(_,Own,C1),f(_,_,C2),f(3,Number,Case)) :-
   cases(C1,C2,Case), ( Own == pl -> Number = pl ; Number = any ).
% Every dog but no cat sings. *Ann but Bob sing.
combine(but,f(P1,Number,C1),f(P2,_,C2),f(P1,Number,Case)) :-
   once(( P1 == q ; P2 == q )), cases(C1,C2,Case).

% She and I; him and me; *she and me.
cases(C1,C2,Case) :-
   (  memberchk(nom,[C1,C2]) -> Case = nom, \+ memberchk(acc,[C1,C2]), \+ memberchk(loose,[C1,C2])
   ;  C1 == any, C2 == any -> Case = any
   ;  Case = loose
   ).

% How an error says what a phrase has, and what is wanted.
in_words(f(_,Number,Case),Text) :-
   memberchk(Number-Count,[sg-singular,pl-plural,any-'singular or plural']),
   memberchk(Case-Form,[nom-' and in the subject case',acc-' and in the object case',_-'']),
   atom_concat(Count,Form,Text).
in_words(verb(Need),Text) :-
   memberchk(Need-Text,[singular-'a singular subject',was-'a singular subject',am-'"I"',
                        any-'a subject',_-'a plural subject']).
in_words(object,'an object').
in_words(several,'a plural').
in_words(same(_,_),'one that matches the reflexive').

/* Scope. Noun phrases rise to the nearest barrier, where the higher rank is
   the wider, and then the earlier. */

rises(nounph(_,def,_),6).
rises(nounph(_,all,_),6).
rises(nounph(_,generic,_),6).
rises(nounph(_,no,subject(_)),6).
rises(nounph(_,no,_),4).
rises(nounph(_,indef,_),4).
rises(nounph(_,bare,_),4).
rises(nounph(_,bound,_),4).

barrier(statement(_)).
barrier(clause(_)).
barrier(asked(_)).
barrier(inverted(_)).
barrier(scope(_,_)).
barrier(present(_,_)).
barrier(present(_)).
barrier(quality(_)).
barrier(relative(_)).
barrier(contact(_)).
barrier(excluded(_)).
barrier(equal(_)).
barrier(denied(_,_)).
barrier(nominal(_,_,_,closed)).
barrier(restriction(_,_,closed)).

% These follow what they modify.
floats(adverbials(_,_,_)).
floats(afterthought).

% In "if a user logs in, the user is greeted", the second user is the first.
% Resolving that also removes the main_clause marks.
anaphoric.

/* What the search for conjuncts may know */

clause_category(clause).
clause_category(inverted).

% "Ann greeted and Bob thanked Carl" has one object for both, but not "Ann left and …".
seeks_object(W) :-
   (  preposition(W) -> true
   ;  once(lex_verb(W,Verb,_,_)), lex_frame(Verb,transitive,main), \+ lex_frame(Verb,intransitive,main)
   ).

% How an error names the words that a rule could have read.
description(nounph,'a noun phrase').   description(det,'a determiner').
description(compound,'a noun').        description(adjective,'an adjective').
description(predicative,'an adjective').
description(verb,'a verb').            description(auxiliary,'an auxiliary').
description(adverb,'an adverb').       description(preposition,'a preposition').
description(name,'a name').            description(relative_marker,'a relative clause').

word_class(W,Class) :-
   (  pronoun(W,_,_) -> Class = name
   ;  determiner(W,_,_,_,_) -> Class = determiner
   ;  possessive(W,_,_,_) -> Class = determiner
   ;  modal(W,_) -> Class = modal
   ;  auxiliary(W,_,_,_,_) -> Class = verb
   ;  preposition(W) -> ( Class = preposition ; W == like, Class = verb )
   ;  lex_number(W,_) -> Class = determiner
   ;  looks_like_name(W) -> Class = name
   ;  cased(W), \+ lex_name(W,common) -> Class = name
   ;  lex_class(W,Class)
   ).
