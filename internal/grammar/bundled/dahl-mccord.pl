% The language of the appendix to Dahl & McCord (1983), "Treating Coordination
% in Logic Grammars". The names of phrases and their semantic items are the
% paper's, so that the trees are too. No rule mentions coordination.

% each man | saw a woman
sent --> nounph(Subject, _), verbph(Subject).

% Noun phrases. The second argument ranks them for scope.

% john
nounph(X, def): @Scope-def(X, X=Name, Scope) --> [Name], {name(Name)}.
% the | red | friend | of john | that laughed
nounph(X, Rank) --> det(X, Rank), adj(X), noun(X, Slots), comps(Slots), relative(X).
% the man that mary saw _
nounph(X, _) --> trace(X).

det(X, Rank): Scope/Range-Form -->
    [Word], {determiner(Word, Rank, Quantifier), quantifies(Quantifier, X, Range, Scope, Form)}.

adj(_) --> [].
adj(X): l-Form --> [Word], {adjective(Word, X, Form)}.

noun(X, Slots): l-Form --> [Word], {noun(Word, X, Slots, Form)}.

% Relative clauses. The pronoun leaves a trace for the clause to use up, and
% open and close keep any older trace out of it.

relative(_) --> [].
relative(X) --> open, rel_mk(X), sent, close.

open ... close --> [].

% the man | that | mary saw _
rel_mk(X) ... trace(X) --> [Word], {relative_pronoun(Word)}.
% the man | to whom | mary gave a book _ _
rel_mk(X) ... [Prep], trace(X) --> [Prep], {preposition(Prep)}, [Word], {relative_pronoun(Word)}.

% Verb phrases.

% finally | gave | a book to john
verbph(Subject) --> advl, verb(Subject, Slots), comps(Slots).

advl --> [].
advl: @Scope-Form --> [Word], {adverb(Word, Scope, Form)}.

verb(Subject, Slots): l-Form --> [Word], {verb(Word, Subject, Slots, Form)}.

% Complements fill the slots of a noun or a verb, in order.

comps([]) --> [].
comps([Slot|Slots]) --> comp(Slot), comps(Slots).

% a book
comp(obj-X) --> nounph(X, _).
% to john
comp(pobj(Prep)-X) --> [Prep], nounph(X, _).

% Words.

conjunction(and, conj(and), P*Q-(P&Q)).
conjunction(or,  conj(or),  P*Q-(P;Q)).
conjunction(but, conj(but), P*Q-but(P,Q)).

name(bill).
name(john).
name(mary).

determiner(a,     indef, exists).
determiner(an,    indef, exists).
determiner(each,  all,   each).
determiner(every, all,   every).
determiner(the,   def,   def).

quantifies(def,    X, Range, Scope, def(X, Range, Scope)).
quantifies(each,   X, Range, Scope, each(X, Range, Scope)).
quantifies(every,  X, Range, Scope, every(X, Range, Scope)).
quantifies(exists, X, Range, Scope, exists(X, Range, Scope)).

adjective(blue,  X, blue(X)).
adjective(glass, X, glass(X)).
adjective(red,   X, red(X)).

noun(apple,  X, [],           apple(X)).
noun(book,   X, [],           book(X)).
noun(car,    X, [],           car(X)).
noun(father, X, [pobj(of)-Y], father(X, Y)).
noun(friend, X, [pobj(of)-Y], friend(X, Y)).
noun(man,    X, [],           man(X)).
noun(pear,   X, [],           pear(X)).
noun(pencil, X, [],           pencil(X)).
noun(table,  X, [],           table(X)).
noun(train,  X, [],           train(X)).
noun(window, X, [],           window(X)).
noun(woman,  X, [],           woman(X)).

verb(ate,        X, [obj-Y],                  ate(X, Y)).
verb(demolished, X, [obj-Y],                  demolished(X, Y)).
verb(drove,      X, [obj-Y, pobj(through)-Z], drove_through(X, Y, Z)).
verb(gave,       X, [obj-Y, pobj(to)-Z],      gave(X, Y, Z)).
verb(heard,      X, [obj-Y],                  heard(X, Y)).
verb(laughed,    X, [],                       laughed(X)).
verb(sat,        X, [pobj(at)-Y],             sat_at(X, Y)).
verb(saw,        X, [obj-Y],                  saw(X, Y)).

adverb(completely, P, completely(P)).
adverb(finally,    P, finally(P)).

relative_pronoun(that).
relative_pronoun(which).
relative_pronoun(who).
relative_pronoun(whom).

preposition(at).
preposition(from).
preposition(of).
preposition(through).
preposition(to).
preposition(with).

% In gapping, "john saw a car and mary a train", the second of these lacks its verb.
clause_category(sent).
