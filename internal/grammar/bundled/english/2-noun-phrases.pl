/* Noun phrases: nounph(X,Type,Role).

   Type decides scope: def, all, generic, no, indef, bare, bound, wh or trace.
   Role is subject(Place), object(Subject), existential, wh or other.
   has/2 records person, number and case, for the check in 7-agreement-and-scope.pl. */

% she; them
nounph(X,def,Role): @P-def(X,X=Who,P) -->
   [W], {pronoun(W,Who,Features), Role \== existential, has(X,Features)}.
% (Ann saw) herself; (they saw) each other
nounph(X,def,object(Subject)): @P-def(X,X=Who,P) -->
   reflexive(Subject,Who), {has(X,f(3,any,acc))}.
% Ann; the Soviet Union; Ann, who sings,
nounph(X,def,Role) -->
   proper(X,Role,Number), aside(X), {has(X,f(3,Number,any))}.
% everyone who sings
nounph(X,Type,Role) -->
   {Role \== wh}, quantified(X,Type,Role,Features),
   postmodifiers(X,Type,closed), {has(X,Features)}.
% more than 5 seconds
nounph(X,Type,Role):Sem -->
   {Role \== wh}, bound(Bound), measure(Amount),
   {bounded(Bound,X,Amount,Type,Sem), has(X,f(3,any,any))}.
% each old friend of Ann; dogs
nounph(X,Type,Role) -->
   det(X,Type,Role,Host,Number,Features),
   nominal(X,Number,Host,_), {has(X,Features)}.
% whoever sings; what Ann said
nounph(X,all,Role) -->
   {Role \== wh}, open, free_relative(X), clause(embedded), close,
   {has(X,f(3,sg,any))}.
% those who sing; all that glitters
nounph(X,all,Role) --> {Role \== wh}, headless(X), relative(X), {has(X,f(q,any,any))}.
% each of them
nounph(X,Type,Role) --> some_of(X,Type,Role,Features), [of], among(X), {has(X,Features)}.
% every farmer's dog
nounph(X,Type,Role): @P-P -->
   owner(Y,Type,Role), possessions(Y,X,Number), {has(X,f(3,Number,any))}.
% reading books
nounph(X,def,Role) -->
   {Role \== wh, doer(Role,Who)}, activity(X), scope(Who,gerund), {has(X,f(3,sg,any))}.
% one (must not lie)
nounph(X,def,subject(_)): @P-def(X,X=one,P) --> [one], {has(X,f(3,sg,any))}.
% some (are white)
nounph(X,indef,Role): @P-exists(X,true,P) --> [some], {Role \== wh, rare, has(X,f(3,pl,any))}.
% 40 million
nounph(X,Type,Role):Sem -->
   {Role \== wh}, bound(Bound), numeral(N),
   {bounded(Bound,X,N,Type,Sem), has(X,f(3,any,any))}.
% who
nounph(X,wh,wh) --> quantified(X,wh,wh,_), {has(X,f(3,any,any))}.
% not every dog
nounph(X,no,Role): @P-P --> negation, denied(X,Role).
% only Ann
nounph(X,no,Role): @P-only(X,X=Name,P) -->
   [only], name(Name,Role), {has(X,f(3,sg,any))}.
% (the dog that Ann saw) _
nounph(X,trace,_) --> trace(X).

% (not) every dog
denied(X,Role): @P-P --> nounph(X,all,Role).

% herself; each other
reflexive(Subject,Subject) -->
   [W], {reflexive(W,Person,Number), wants(Subject,same(Person,Number))}.
reflexive(Subject,each_other) -->
   [W], {reciprocal(W,Next)}, [Next], {collective(Subject)}.

% everyone; nothing; who
quantified(X,Type,Role,f(Person,sg,any)): Q/P-Form -->
   [W], {indefinite(W,Rest,Det,X,Kind)}, words(Rest),
   {determiner(Det,Role,Type,_,Name), person(Type,Person),
    quantifier(Name,X,Kind&P,Q,Form)}.

% those (who sing)
headless(X): Q/P-all(X,P,Q) --> [W], {memberchk(W,[all,those])}.

% _ (reading books)
activity(X): Q/P-def(X,X=P,Q) --> {rare}.

doer(Role,Who) :- ( Role = object(Subject) -> Who = Subject ; Who = one ).

% whoever (sings)
free_relative(X) ... trace(X): Q/P-every(X,P,Q) --> [W], {memberchk(W,[whoever,whatever])}.
free_relative(X) ... trace(X): Q/P-def(X,P,Q) --> [what], {rare}.

% each (of them); two (of them)
some_of(X,Type,Role,f(3,Number,any)): Q/P-Form -->
   [W], {partitive(W), determiner(W,Role,Type,Number,Name), quantifier(Name,X,P,Q,Form)}.
some_of(X,Type,Role,f(3,any,any)): Q/P-Form -->
   {Role \== wh}, bound(Bound), numeral(N), {counting(Bound,Type), Form =.. [Bound,N,X,P,Q]}.

% (each of) them; her friends; Ann's friends
among(X): l-among(X,Who) --> [W], {memberchk(W,[us,you,them,these]), pronoun(W,Who,_)}.
among(X) --> [W], {possessive(W,Who,_,_)}, nominal(X,pl,owner(Who),closed).
among(X) --> name(Who,other), ["'s"], nominal(X,pl,owner(Who),closed).

/* Determiners. Host tells the noun what stands before it. */

% every; all of the
det(X,Type,Role,Type,Number,f(Person,Agrees,any)): Q/P-Form -->
   [W], {determiner(W,Role,Type,Own,Name)}, partitive(W,Own,Number,Agrees),
   {person(Type,Person), quantifier(Name,X,P,Q,Form)}.
% at least two; three of the
det(X,Type,Role,Type,Number,f(3,Agrees,any)): Q/P-Form -->
   {Role \== wh}, bound(Bound), numeral(N),
   {counting(Bound,Type), ( N == 1 -> Own = sg ; Own = pl )},
   partitive(number,Own,Number,Agrees), {Form =.. [Bound,N,X,P,Q]}.
% the three
det(X,def,Role,def,pl,f(3,pl,any)): Q/P-all(X,P,Q)&exactly(N,X,P,true) -->
   [W], {memberchk(W,[the,these,those,all]), Role \== wh}, numeral(N).
% how many; the most
det(X,Type,Role,Type,Number,f(3,Number,any)): Q/P-Form -->
   [W], {long_determiner(W,Rest,Type,Number,Name), asking(Type,Role)}, words(Rest),
   {quantifier(Name,X,P,Q,Form)}.
% (every man loves) his (mother)
det(X,bound,object(Subject),owner(Subject),Number,f(3,Number,any)): Q/P-Form -->
   [W], {possessive(W,_,Person,Own)}, own(Subject,Person,Own), {definite(Number,X,P,Q,Form)}.
% her
det(X,def,Role,owner(Who),Number,f(3,Number,any)): Q/P-Form -->
   [W], {possessive(W,Who,_,_), Role \== wh, definite(Number,X,P,Q,Form)}.
% her two
det(X,def,Role,owner(Who),pl,f(3,pl,any)): Q/P-all(X,P,Q)&exactly(N,X,P,true) -->
   [W], {possessive(W,Who,_,_), Role \== wh}, numeral(N).
% whose
det(X,wh,wh,owner(Y),Number,f(3,Number,any)): Q/P-which(Y,true,Form) -->
   [whose], {definite(Number,X,P,Q,Form)}.
% _ dogs (bark)
det(X,generic,subject(main),bare,Number,f(q,Number,any)): Q/P-all(X,P,Q) --> [].
% (saw) _ dogs
det(X,bare,Role,bare,Number,f(3,Number,any)): Q/P-exists(X,P,Q) --> {Role \== wh}.

% (all) of the (dogs); (all) the (dogs)
partitive(_,Number,Number,Number) --> [].
partitive(W,Agrees,pl,Agrees) --> {partitive(W)}, [of], [The], {memberchk(The,[the,these,those])}.
partitive(W,pl,pl,pl) --> {memberchk(W,[all,both])}, [the].

% (his) own (mother)
own(Subject,Person,Number) --> [own], {wants(Subject,same(Person,Number))}.
own(Subject,3,Number) --> {wants(Subject,binding(Number))}.

quantifier(no,X,P,Q,not(exists(X,P,Q))) :- !.
quantifier(Name,X,P,Q,Form) :- Form =.. [Name,X,P,Q].

definite(sg,X,P,Q,def(X,P,Q)).
definite(pl,X,P,Q,all(X,P,Q)).

person(Type,Person) :- ( memberchk(Type,[all,no]) -> Person = q ; Person = 3 ).

asking(Type,Role) :- ( Type == wh -> Role == wh ; Role \== wh ).

/* Possessives */

% Ann('s); every old farmer('s)
owner(X,def,Role) --> proper(X,Role,_).
owner(X,Type,Role) --> quantified(X,Type,Role,_).
owner(X,Type,Role) --> det(X,Type,Role,Host,Number,_), short_nominal(X,Number,Host).

% 's dog; 's dog's bone
possessions(Y,X,Number): @P-P --> possession(Y,X,Number).
possessions(Y,X,Number): @P-P --> short_possession(Y,Z), possessions(Z,X,Number).

% 's dog that barks
possession(Y,X,Number) --> genitive(X,Number), nominal(X,Number,owner(Y),closed).

% 's dog('s bone)
short_possession(Y,X) --> genitive(X,Number), short_nominal(X,Number,owner(Y)).

% (Ann)'s; (the dogs)'
genitive(X,Number): Q/P-Form -->
   [W], {memberchk(W,["'s","'"]), definite(Number,X,P,Q,Form)}.
