/* What follows a determiner: nominal(X,Number,Host,Scope).

   Scope is open if a noun phrase inside outscopes the whole ("the capital of
   each country"), and closed if it does not ("each friend of a goat"). */

% total area of the islands
nominal(X,Number,Host,closed) --> aggregate(X,Host), nominal(X,Number,Host,closed).
% old dog
nominal(X,Number,Host,Scope) -->
   adjective(X,early), nominal(X,Number,Host,Scope).
% right to vote
nominal(X,Number,Host,closed) --> {Host \= owner(_)}, licence(X,Number), scope(one,to).
% friend of Ann who sings
nominal(X,Number,Host,Scope) -->
   noun(X,Number,Host,Of), of_phrase(Of,Host,Scope), postmodifiers(X,Host,Scope),
   {settled(Scope)}.
% patient dog
nominal(X,Number,Host,Scope) -->
   adjective(X,late), nominal(X,Number,Host,Scope).

% old dog('s)
short_nominal(X,Number,Host) --> adjective(X,_), short_nominal(X,Number,Host).
short_nominal(X,Number,Host) --> noun(X,Number,Host,none).

settled(Scope) :- ( var(Scope) -> Scope = closed ; true ).

% right (to vote)
licence(X,Number): @P-Pred --> [W], {noun_word(W,Noun,Number), licensing(Noun), Pred =.. [Noun,X,P]}.

% total (area)
aggregate(X,def): @P-aggregate(W,X,P) --> [W], {memberchk(W,[total,average])}.

% dog; fox hole; friend (of Ann)
noun(X,Number,Host,Of): l-Pred -->
   compound(Noun,Head,Number,Host),
   {bare_enough(Host,Head,Number), noun_meaning(Noun,Head,X,Host,Of,Pred)}.

% dog; fox hole
compound(Noun,Noun,Number,Host) -->
   [W], {noun_word(W,Noun,Number), fits(Host,W,Number)}.
compound(Noun,Head,Number,Host) -->
   [W], {modifying_noun(W,Doubt), fits(Host,W,modifier), inner_host(Host,Doubt,Inner)},
   compound(Rest,Head,Number,Inner), {compounding(Doubt,W,Head), joined(W,Rest,Noun)}.

inner_host(Host,Doubt,Inner) :- ( Host == bare, Doubt == name -> Inner = name ; Inner = noun ).

% With no determiner, "Bill" and "Abrams" are names. After a bare name, a word
% that can be a verb is one: "Linux servers", but "Ann works".
fits(bare,W,sg) :-
   !, \+ looks_like_name(W),
   \+ ( cased(W), lex_name(W,likely), \+ lex_name(W,common), \+ noun(W), \+ mass(W) ).
fits(bare,W,pl) :- capital(W), !, lex_noun(W,_,pl,main).
fits(Host,W,sg) :- capital(W), !, memberchk(Host,[indef,all,no,noun,name]).
fits(name,W,_) :- !, \+ function_word(W), \+ ( lex_verb(W,_,_,Use), Use \== unlisted, Use \== rare ).
fits(noun,W,_) :- !, \+ function_word(W), \+ ( lex_verb(W,Verb,past,main), Verb \== W ).
fits(_,_,_).

% "Ann likes tea", and as a last resort "Ann went to market".
bare_enough(Host,Noun,Number) :-
   (  Host == bare, Number == sg, \+ kind(Noun,mass)
   -> \+ person_noun(Noun), rare, ( kind(Noun,thing), \+ kind(Noun,bare) -> rare ; true )
   ;  true
   ).

noun_meaning(Noun,Head,X,owner(Y),none,Pred) :- !, owned(Noun,Head,X,Y,Pred).
noun_meaning(Noun,_,X,_,none,Pred) :- Pred =.. [Noun,X].
noun_meaning(Noun,Head,X,_,of(Y,Kind),Pred) :-
   owned(Noun,Head,X,Y,Pred),
   ( kind(Head,grouping), \+ kind(Head,animate) -> Kind = group ; Kind = each ).

% Ann's car is a car, but there is no being a friend without a friend.
owned(Noun,Head,X,Y,Pred) :-
   (  kind(Head,thing), \+ relational(Head) -> Own =.. [Noun,X], Pred = Own&of(X,Y)
   ;  Pred =.. [Noun,X,Y]
   ).

% of Ann; (a mixture) of sand
of_phrase(none,_,_) --> [].
of_phrase(of(Y,Kind),Host,Scope) -->
   [of], object(Y,Type,other), {grouped(Kind,Y), outscopes(Type,Host,Scope)}.

grouped(group,Y) :- collective(Y).
grouped(each,_).

outscopes(Inner,Host,Scope) :-
   ( var(Scope), outscopes(Inner,Host) -> Scope = open ; true ).

outscopes(def,def).
outscopes(all,Host) :- memberchk(Host,[def,indef]).

/* Adjectives before a noun. A word that is more often something else is tried late. */

% former, as in "a former pilot", who is no pilot
adjective(_,early):Sem --> [W], {withholding(W), operator(W,Sem)}.
% old
adjective(X,When): l-Pred --> [W], {attributive(W,When), Pred =.. [W,X]}.
% very old
adjective(X,early) --> intensifier, adjective(X,_).
% larger; more careful
adjective(X,early): l-exists(Y,true,Pred) --> comparative(X,Y,Pred).
% largest; most careful
adjective(X,early):Sem --> superlative(X,Sem).
% stolen; barking
adjective(X,late): l-Pred -->
   [W], {verb_word(W,_,Form), memberchk(Form,[participle,ing]), \+ function_word(W),
    rare, Pred =.. [W,X]}.

% very (old)
intensifier:Sem --> [W], {intensifying(W), operator(W,Sem)}.

% larger; more careful
comparative(X,Y,more(Adj,X,Y)) --> [W], {adjective_word(W,Adj,comparative,_)}.
comparative(X,Y,Pred) -->
   [How], {memberchk(How,[more,less])}, [W], {adjective_word(W,Adj,positive,_), Pred =.. [How,Adj,X,Y]}.

% largest; most careful
superlative(X,@P-greatest(Adj,X,P)) --> [W], {adjective_word(W,Adj,superlative,_)}.
superlative(X,@P-greatest(Adj,X,P)) --> [most], [W], {adjective_word(W,Adj,positive,_)}.
superlative(X,@P-least(Adj,X,P)) --> [least], [W], {adjective_word(W,Adj,positive,_)}.

/* After a noun. A relative clause joins the nearest noun; other phrases are
   first left to the verb. */

% that barks
postmodifiers(X,_,_) --> relative(X).
postmodifiers(_,_,_) --> [].
% in the garden; chased by a cat
postmodifiers(X,Host,Scope) -->
   restriction(X,Host,Own), {spreads(Own,Scope)}, postmodifiers(X,Host,Scope).
% (the dog) Ann saw
postmodifiers(X,Host,_) --> {Host \== bare}, contact(X).
% (my friend) Ann
postmodifiers(X,Host,_): l-(X=Name) -->
   {memberchk(Host,[def,owner(_)]), rare}, name(Name,article).
% , which barks,
postmodifiers(X,Host,_) --> {memberchk(Host,[def,indef,owner(_)])}, remark(X).

spreads(Own,Scope) :- ( Own == open, var(Scope) -> Scope = open ; true ).

% in each garden
restriction(X,Host,Scope): l-Pred -->
   prepositional(noun(Host),Prep,Y,Type,other),
   {Pred =.. [Prep,X,Y],
    ( Type == all, outscopes(all,Host) -> Scope = open ; Scope = closed )}.
% chasing a cat; chased by a cat
restriction(X,_,closed) --> open, verbph(X,reduced), close.
% larger than a cat
restriction(X,_,closed) --> open, adjective_phrase(X,long), close.
% except Rex
restriction(X,_,closed) --> exception, equal(X).
% not in the garden
restriction(X,_,closed) --> negation, excluded(X).

% except (Rex)
exception: @P-not(P) --> [except].

% (except) Rex
equal(X) --> identity(X).

% (not) in the garden
excluded(X) --> restriction(X,none,_).

% that Ann saw _; to whom Ann spoke _
relative(X) --> open, relative_marker(X), clause(embedded), close.

% (the dog) Ann saw _
contact(X) --> open, no_marker(X), nounph(Y,Type,subject(embedded)), {Type \== trace},
   {( Type == bare -> rare, rare ; true )}, verbph(Y,finite(_)), close.

% (the dog) _ (Ann saw)
no_marker(X) ... trace(X) --> [].

% that
relative_marker(X) ... trace(X) --> [W], {relative_pronoun(W)}.
% to whom
relative_marker(X) ... pp_trace(Prep,X) -->
   preposition(Prep), [W], {memberchk(W,[which,whom])}.
% where
relative_marker(X) ... pp_trace(in,X) --> [where].
% whose dog
relative_marker(X) ... trace(Y): @P-P --> whose(X,Y).
% no country in which
relative_marker(X) ... trace(Y): @P-P --> part(X,Y).

% whose old dog
whose(X,Y) -->
   relative_det(Y,Number), short_nominal(Y,Number,owner(X)), {has(Y,f(3,Number,any))}.

% whose (dog)
relative_det(Y,Number): Q/P-Form --> [whose], {definite(Number,Y,P,Q,Form)}.

% no country in which
part(X,Y) -->
   det(Y,_,other,Host,Number,Features), {Host \== bare},
   short_nominal(Y,Number,Host), part_of(Y,X), {has(Y,Features)}.

% (no country) in which
part_of(Y,X): l-Pred -->
   preposition(Prep), [W], {memberchk(W,[which,whom]), Pred =.. [Prep,Y,X]}.

% (Ann), who sings,
aside(_) --> [].
aside(X) --> remark(X).

% (Ann), who sings,
remark(X) --> [','], open, relative_marker(X), clause(embedded), close, comma.
% (Ann), a doctor,
remark(X) --> [','], [W], {memberchk(W,[a,an,the]), rare}, nominal(X,sg,indef,closed), [','].

/* Prepositional phrases. Site is what the phrase would attach to, so that a
   wrong preposition fails before its object is read. */

% in the garden
prepositional(Site,Prep,Y,Type,Role) -->
   preposition(Prep), {admits(Site,Prep)}, object(Y,Type,Role),
   {( plural_preposition(Prep) -> collective(Y) ; true )}.
% (where did Ann sit) _
prepositional(Site,Prep,Y,trace,_) --> pp_trace(Prep,Y), {admits(Site,Prep)}.

admits(be,_).
admits(noun(Host),Prep) :- ( Prep == of -> Host = owner(_) ; ( goal(Prep) ; Prep == like ) -> rare ; true ).
admits(adjective,Prep) :- Prep \== by, \+ circumstantial(Prep).
admits(verb(Verb,State),Prep) :- governs(Verb,State,Prep).
admits(event(Kind),Prep) :-
   Prep \== of,
   ( goal(Prep) -> rare, rare ; Kind == time, \+ circumstantial(Prep) -> rare ; true ).

% in; in front of
preposition(Prep) --> [W], {preposition(W,Rest,Prep)}, words(Rest).
preposition(W) --> [W], {preposition(W)}.

% (saw) him; (with) him
object(Y,Type,Role) -->
   nounph(Y,Type,Role), {( Type == trace -> true ; wants(Y,object) )}.
