% The language of Dahl & McCord's Figure 1, in which a name is a constant.

sent --> nounph(Subject), verbph(Subject).
verbph(Subject) --> verb(Subject, Object), nounph(Object).

nounph(Name) --> proper_noun(Name).
nounph(X) --> det(X), noun(X).

proper_noun(Name) --> [Name], {member(Name, [john, mary])}.

det(X): Scope/Range-each(X, Range, Scope) --> [each].
det(X): Scope/Range-exists(X, Range, Scope) --> [a].

noun(X): l-Form --> [Word], {member(Word, [man, woman]), Form =.. [Word, X]}.
verb(X, Y): l-Form --> [Word], {member(Word, [saw, heard]), Form =.. [Word, X, Y]}.
