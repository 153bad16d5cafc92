/* Counting, ranking and comparing, as questions about figures need them */

% (how many dogs are there) _ in the garden; _ that bark
present(X) --> trace(X), location(X).
present(X) --> trace(X), relative(X).
present(X) --> trace(X), open, verbph(X,reduced), close.

% how much (does Ann earn _)
wh_phrase(X) ... trace(X): @P-which(X,much(X),P) --> [how], [much].

% (which) is older, Ann or Bob
asked(X) --> trace(X), verbph(X,finite(_)), [Mark], {memberchk(Mark,[',',':'])}, candidate(X).

candidate(X): l-(X=Name) --> optional_article, name(Name,other).

floats(candidate(_)).

optional_article --> [].
optional_article --> [the].

% (which of) Ann and Bob
among(X) --> candidate(X).

% (of which country is Paris the capital) _
of_phrase(of(Y,_),_,_) --> pp_trace(of,Y).

% second largest
adjective(X,early): @P-ranked(N,N,Form) --> [W], {ordinal(W,N)}, superlative(X,@P-Form).
% maximum
adjective(X,early): @P-Form --> [W], {extreme(W,Name), Form =.. [Name,many,X,P]}.

ordinal(second,2).  ordinal(third,3).  ordinal(fourth,4).  ordinal(fifth,5).

extreme(maximum,greatest).  extreme(minimum,least).

% mean (age); sum of the (ages)
aggregate(X,def): @P-aggregate(Name,X,P) --> [W], {memberchk(W-Name,[mean-average,combined-total])}.

nominal(X,sg,def,closed) --> sum_of(X), nominal(X,pl,def,closed).
% (the) oldest of the dogs
nominal(X,_,def,closed) --> foremost(X), [of], [the], nominal(X,pl,def,closed).
nominal(X,_,def,closed) --> foremost(X), [of], candidate(X).
% (a) higher salary than Ann
nominal(X,Number,Host,closed) --> comparative(X,Y,Pred), noun(X,Number,Host,none), standard(Y,Pred,other).
% (the) same age as Ann
nominal(X,Number,def,closed) --> [same], noun(X,Number,def,of(Y,_)), [as], object(Y,_,other).

sum_of(X): @P-aggregate(Name,X,P) -->
   [W], {memberchk(W-Name,[sum-total,total-total,average-average,mean-average])}, [of], [the].

foremost(X):Sem --> superlative(X,Sem).

standard(Y,Pred,Role): l-Pred --> [than], nounph(Y,_,Role).

% (owns) more dogs than Ann
nounph(X,no,object(_)) --> surpassing(X,Name), nominal(X,pl,bare,closed), [than], optional_article, name(Name,other).
% (earns) the most
nounph(X,indef,object(_)): @P-def(X,Form,P) -->
   [the], [W], {memberchk(W-Name,[most-greatest,least-least]), Form =.. [Name,many,X,true]}.
% (earns) more than Ann
nounph(X,indef,object(Subject)) --> surplus(X,Y,Pred), standard(Y,Pred,object(Subject)).

surpassing(X,Name): Q/P-Form -->
   [W], {memberchk(W-Bound,[more-more_than_for,fewer-fewer_than_for]), Form =.. [Bound,Name,X,P,Q]}.

surplus(X,Y,Pred): Q/P-exists(X,P,Q) --> [W], {memberchk(W,[more,less]), Pred =.. [W,many,X,Y], rare}.

long_determiner(what,[W,of|The],wh,pl,percentage) :- member(W,[percent,proportion]), member(The,[[],[the]]).
long_determiner(the,[least],no,pl,the_fewest).
