% The semantic component of the one-pass mode. It gives what reshaping and
% translating a tree would. Lists of items run from the last to the first, and
% a phrase on its way up to where its scope is stands there as up(Rank, Item).

:- dynamic rises/2, barrier/1.

'$same'(X, X).

% A strong phrase has ended. Its items become one, which is added to its
% mother's after any phrases that rise out of it.
'$semant'(Label, Items, In, Out) :-
    '$risers'(Items, Plain, [], Risers),
    (   '$rank'(Label, Rank)
    ->  '$outranked'(Risers, Rank, Held, Free),
        '$combine'(Plain, Held, Item),
        '$prepend'([up(Rank, Item)|Free], In, Out)
    ;   \+ \+ '$barrier'(Label)
    ->  '$enclose'(Plain, Risers, Item),
        Out = [Item|In]
    ;   '$combine'(Plain, [], Item),
        '$prepend'([Item|Risers], In, Out)
    ).

'$shift'(Label, [], Items, Out) :- '$semant'(Label, Items, [], Out).
'$shift'(Label, [Features], Items, Out) :-
    Label =.. [Name|Args],
    ( Args = [_|Rest] -> true ; Rest = [] ),
    Inner =.. [Name, Features|Rest],
    '$semant'(Inner, Items, [], Out).

'$whole'(Items, Form) :-
    '$risers'(Items, Plain, [], Risers),
    '$enclose'(Plain, Risers, _-Form).

'$rank'(Label, Rank) :- rises(Pattern, Rank), \+ Pattern \= Label, !.
'$rank'(Label, Rank) :-
    \+ rises(_, _),
    '$usual_rank'(Pattern, Rank), \+ Pattern \= Label, !.

'$barrier'(Label) :- barrier(Label).
'$barrier'(relative(_)) :- \+ barrier(_).

'$usual_rank'(nounph(_, wh), 8).
'$usual_rank'(nounph(_, def), 6).
'$usual_rank'(nounph(_, all), 6).
'$usual_rank'(nounph(_, indef), 4).
'$usual_rank'(nounph(_, _), 0).
'$usual_rank'(nounph(_), 0).

% Parts the risers from the rest, and sorts them from the narrowest scope.
'$risers'([], [], Risers, Risers).
'$risers'([up(Rank, Item)|Items], Plain, Later, Risers) :- !,
    '$insert'(Later, Rank, Item, More),
    '$risers'(Items, Plain, More, Risers).
'$risers'([Item|Items], [Item|Plain], Later, Risers) :- '$risers'(Items, Plain, Later, Risers).

'$insert'([up(Lower, Other)|Later], Rank, Item, [up(Lower, Other)|More]) :- Lower =< Rank, !,
    '$insert'(Later, Rank, Item, More).
'$insert'(Later, Rank, Item, [up(Rank, Item)|Later]).

'$outranked'([up(Lower, Item)|Risers], Rank, [up(Lower, Item)|Held], Free) :- Lower < Rank, !,
    '$outranked'(Risers, Rank, Held, Free).
'$outranked'(Free, _, [], Free).

'$prepend'([], In, In).
'$prepend'([Item|Items], In, [Item|Out]) :- '$prepend'(Items, In, Out).

'$enclose'(Plain, Risers, Item) :- '$combine'(Plain, [], Inner), '$scope'(Risers, Inner, Item).

% The last item is the head, and the others modify it from right to left.
% Held phrases go into the range of the determiner.
'$combine'([], Held, Item) :- '$scope'(Held, l-true, Item).
'$combine'([Head|Items], Held, Item) :- '$modifiers'(Items, Held, Head, Item).

'$modifiers'([], Held, Head, Item) :- '$scope'(Held, Head, Item).
'$modifiers'([Q/P-Form|Items], Held, Head, Item) :- !,
    '$scope'(Held, Head, _-P),
    '$modifiers'(Items, [], @Q-Form, Item).
'$modifiers'([Op-Form|Items], Held, Head, Item) :-
    '$modify'(Op, Form, Head, Modified),
    '$modifiers'(Items, Held, Modified, Item).

'$scope'([], Item, Item).
'$scope'([up(_, Op-Form)|Risers], Inner, Item) :-
    '$modify'(Op, Form, Inner, Outer),
    '$scope'(Risers, Outer, Item).

'$modify'(l, P, Op-Q, Op-R) :- '$and'(P, Q, R).
'$modify'(r, P, Op-Q, Op-R) :- '$and'(Q, P, R).
'$modify'(@P, Q, Op-P, Op-Q).
'$modify'(Q/P, R, _-P, @Q-R).
'$modify'(subst(X), X, Item, Item).
'$modify'(id, _, Item, Item).

'$and'(P, Q, R) :- ( P == true -> R = Q ; Q == true -> R = P ; R = P&Q ).
