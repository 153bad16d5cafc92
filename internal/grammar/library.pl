% Predicates that every grammar has, unless it defines its own. None calls
% another from this file, so a grammar's own cannot change what the rest do.

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

select(X, [X|Xs], Xs).
select(X, [Y|Xs], [Y|Ys]) :- select(X, Xs, Ys).

reverse(Xs, Ys) :- '$reverse'(Xs, [], Ys).
'$reverse'([], Ys, Ys).
'$reverse'([X|Xs], Seen, Ys) :- '$reverse'(Xs, [X|Seen], Ys).

length(Xs, N) :- '$length'(Xs, 0, N).
'$length'([], N, N).
'$length'([_|Xs], Seen, N) :- ( var(N) -> true ; Seen < N ), More is Seen + 1, '$length'(Xs, More, N).

call(Goal) :- Goal.
once(Goal) :- Goal, !.
not(Goal) :- \+ Goal.

% What call/1 does with a goal that is put together while parsing.
'$control'((A, B)) :- A, B.
'$control'((If -> Then ; Else)) :- !, ( If -> Then ; Else ).
'$control'((A ; B)) :- ( A ; B ).
'$control'((If -> Then)) :- ( If -> Then ).
'$control'(\+ A) :- \+ A.

% The conjunctions of a grammar that does not list its own.
'$conjunction'(and, conj(and), P*Q-(P&Q)).
'$conjunction'(or,  conj(or),  P*Q-(P;Q)).
'$conjunction'(but, conj(but), P*Q-but(P,Q)).
