% A definite clause grammar. It has no semantic items: it builds its logical
% form itself, in the last argument of the start symbol.
%
%   coordgen logic --grammar examples/grammars/dcg.pl "Every cat sleeps or chases a mouse."

sentence(Form) --> noun_phrase(X, Scope, Form), verb_phrase(X, Scope).

% tom
noun_phrase(Name, Scope, Scope) --> [Name], {name(Name)}.
% every cat that sleeps
noun_phrase(X, Scope, Form) -->
    determiner(X, Range, Scope, Form), noun(X, Kind), relative(X, Kind, Range).

relative(_, Kind, Kind) --> [].
relative(X, Kind, Kind & Clause) --> [that], verb_phrase(X, Clause).

% sleeps
verb_phrase(X, Form) --> intransitive(X, Form).
% chases a mouse
verb_phrase(X, Form) --> transitive(X, Y, Scope), noun_phrase(Y, Scope, Form).

determiner(X, Range, Scope, every(X, Range, Scope))  --> [every].
determiner(X, Range, Scope, exists(X, Range, Scope)) --> [a].

noun(X, cat(X))   --> [cat].
noun(X, dog(X))   --> [dog].
noun(X, mouse(X)) --> [mouse].

intransitive(X, sleeps(X))  --> [sleeps].
intransitive(X, squeaks(X)) --> [squeaks].

transitive(X, Y, chases(X, Y)) --> [chases].
transitive(X, Y, fears(X, Y))  --> [fears].

name(tom).
name(jerry).
