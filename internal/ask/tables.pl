/* How the english grammar leans when its words are those of tables. These
   clauses are tried before its own. */

:- readRules.

% Statements are not read at all.
sent --> question.
sent --> {!, rare}, command, scope(you,command).

% Tables hold no events for a phrase to describe, and no remarks.
adverbials(_,_,_) --> {!}, [].
aside(_) --> {!}, [].
afterthought --> {!}, [].

% A fronted phrase belongs to the verb: "from which a river flows".
prepositional(Site,Prep,Y,Type,Role) -->
   {Site = noun(_), !}, preposition(Prep), {Prep == of -> Site = noun(owner(_)) ; true}, object(Y,Type,Role),
   {( plural_preposition(Prep) -> collective(Y) ; true )}.

% A phrase joins the nearest noun that its kinds allow, as in Chat-80.
postmodifiers(X,_,_) --> relative(X).
postmodifiers(X,Host,Scope) --> restriction(X,Host,_), postmodifiers(X,Host,Scope).
postmodifiers(X,Host,_) --> {Host \== bare}, contact(X).
% status open
postmodifiers(X,_,_): l-(X=Name) --> [W], {lex_name(W,certain), rare, Name = W}.
postmodifiers(_,_,_) --> {!}, [].

% when (was Ann) hired
wh_phrase(X) ... pp_trace(when,X): @P-which(X,much(X),P) --> [when], {!}.

prepositional(be,Prep,Y,trace,_) -->
   [W], {table_preposition(W), atom_concat(W,'_in',Prep)}, pp_trace(when,Y).

% (the average salary) per department
restriction(X,_,closed): l-each(Y,Kind,per(X,Y)) -->
   [By], {memberchk(By,[per,by])}, [W], {noun_word(W,Noun,sg), Kind =.. [Noun,Y]}.

% (a population larger than) that of India. A comparison finds the number itself.
nounph(X,def,Role) --> [that], [of], nounph(X,_,Role).

% (who earns) more(, Ann or Bob)
nounph(X,indef,object(_)): @P-def(X,Form,P) -->
   [W], {memberchk(W-Name,[more-greatest,less-least]), rare, Form =.. [Name,many,X,true]}.

% These add nothing, since answers and counts are of distinct things.
adjective(_,early) --> [W], {memberchk(W,[different,distinct])}.

preposition(W) --> [W], {table_preposition(W)}.

endRules.

% A phrase inside another stays there, so that the form shows what it completes.
barrier(nominal(_,_,_,_)).
barrier(restriction(_,_,_)).

% "Every" and "all" keep their place after a subject, as "no" does; "each" does not.
determiner(W,Role,Type,Number,Name) :-
   memberchk(W,[every,all]), nonvar(Role), Role = object(_), !, determiner(W,_,Number,Name), Type = no.
% "Larger than any country" is universal, so "any" keeps its name.
determiner(any,Role,Type,_,Name) :- !, Role \== wh, Type = indef, Name = any.

% "All countries" is universal where "the countries" may not be.
determiner(all,Type,_,Name) :- !, Type = all, Name = all_of.
determiner(both,Type,Number,Name) :- !, Type = all, Number = pl, Name = all_of.

% In "Which countries contain their capital?" there is no one else to mean.
agrees(f(_,Count,_),binding(Number)) :- counts(Count,Number).

% Chad but neither Egypt nor Mali
combine(but,Features,_,Features).

% "Border and are larger than Iran" shares Iran.
seeks_object(_).

% Compound nouns are single words here, and a number never extends a name.
modifying_noun(_,_) :- !, fail.
continues_name(_,_) :- !, fail.

% Words that are neither open nor function words, but that some rule reads.
table_function_word(W) :- function_word(W).
table_function_word(W) :-
   memberchk(W,[',',':',"'s","'","n't",total,average,mean,combined,maximum,minimum,percentage,proportion,
                percent,exactly,fewer,fewest,least,well,be,been,being,north,south,east,west,
                other,itself,themselves,own,second,third,fourth,fifth,same,sum,different,distinct]).

% Every open word is listed, so nothing is guessed or weighed.
noun_word(W,Noun,Number) :- !, lex_noun(W,Noun,Number,_), ( Number == sg, lex_name(W,certain) -> rare ; true ).
verb_word(W,Verb,Shape) :- !, lex_verb(W,Verb,Shape,_).
adjective_word(W,Adj,Degree,Use) :- !, lex_adjective(W,Adj,Degree,Use).
adverb_word(_,_) :- !, fail.
name_word(W,_) :- !, lex_name(W,certain).
looks_like_name(W) :- !, lex_name(W,certain).
