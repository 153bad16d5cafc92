% A modular logic grammar, with the language and the logical forms of the
% examples in McCord (1985), "Modular Logic Grammars".
%
%   coordgen logic --grammar examples/grammars/modular.pl "Every man that lives loves a woman."
%   coordgen tree  --grammar examples/grammars/modular.pl "The old man's dusty hat falls."
%
% Add  :- one_pass.  to have forms built while parsing, with no tree.

strongnonterminals(sent.np.relclause.det.nil).

sent => np(X): vp(X).

% john
np(Name) => +Name: $proper(Name).
% the | old man
np(X) => det: nominal(First, X).

det => +Word: $determiner(Word, Range, Scope, Form): Scope/Range-Form.

% X is what this noun speaks of, and Head what the whole noun phrase does.
nominal(X, Head) => adjectives(X): noun(X): after_noun(X, Head).

adjectives(X) => adjective(X): adjectives(X) | nil.

% man | that lives
after_noun(X, X) => relclause(X) | nil.
% man | 's dusty hat. The shift makes what has been read, np(Owner), the first
% daughter of a larger noun phrase.
after_noun(Owner, Head) => +"'s": Owner%owned(Owner, Head).

owned(Owner, Head) => Scope/Range-def(Range, Scope): l-of(X, Owner): nominal(X, Head).

relclause(X) => +that: vp(X).

% loves | a woman
vp(X) => transitive(X, Y): np(Y).
vp(X) => intransitive(X).

adjective(X)     => +Word: $adjective(Word, X, Form): l-Form.
noun(X)          => +Word: $noun(Word, X, Form): l-Form.
transitive(X, Y) => +Word: $verb(Word, X, Y, Form): l-Form.
intransitive(X)  => +Word: $verb(Word, X, Form): l-Form.

proper(john).
proper(mary).

determiner(every, Range, Scope, all(Range, Scope)).
determiner(a,     Range, Scope, ex(Range, Scope)).
determiner(the,   Range, Scope, def(Range, Scope)).

adjective(dusty, X, dusty(X)).
adjective(old,   X, old(X)).

noun(hat,   X, hat(X)).
noun(man,   X, man(X)).
noun(wife,  X, wife(X)).
noun(woman, X, woman(X)).

verb(loves, X, Y, love(X, Y)).
verb(sees,  X, Y, see(X, Y)).
verb(falls, X, fall(X)).
verb(lives, X, live(X)).
