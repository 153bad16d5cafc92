/* The closed classes */

% pronoun(Word, constant, f(Person,Number,Case))
pronoun(i,i,f(1,sg,nom)).        pronoun(me,i,f(1,sg,acc)).
pronoun(we,we,f(1,pl,nom)).      pronoun(us,we,f(1,pl,acc)).
pronoun(he,he,f(3,sg,nom)).      pronoun(him,he,f(3,sg,acc)).
pronoun(she,she,f(3,sg,nom)).    pronoun(her,she,f(3,sg,acc)).
pronoun(they,they,f(3,pl,nom)).  pronoun(them,they,f(3,pl,acc)).
pronoun(you,you,f(2,any,any)).   pronoun(it,it,f(3,sg,any)).
pronoun(this,this,f(3,sg,any)).  pronoun(these,these,f(3,pl,any)).
pronoun(that,that,f(3,sg,any)) :- rare.

possessive(my,i,1,sg).    possessive(our,we,1,pl).     possessive(your,you,2,_).
possessive(his,he,3,sg).  possessive(her,she,3,sg).    possessive(its,it,3,sg).
possessive(their,they,3,pl).

reflexive(myself,1,sg).    reflexive(ourselves,1,pl).
reflexive(yourself,2,sg).  reflexive(yourselves,2,pl).
reflexive(himself,3,sg).   reflexive(herself,3,sg).
reflexive(itself,3,sg).    reflexive(themselves,3,pl).

reciprocal(each,other).  reciprocal(one,another).

relative_pronoun(that).  relative_pronoun(who).
relative_pronoun(whom).  relative_pronoun(which).

% indefinite(Word, further words, the determiner that it holds, X, what X is)
indefinite(someone,[],a,X,person(X)).       indefinite(somebody,[],a,X,person(X)).
indefinite(everyone,[],every,X,person(X)).  indefinite(everybody,[],every,X,person(X)).
indefinite(anyone,[],any,X,person(X)).      indefinite(anybody,[],any,X,person(X)).
indefinite(no,[one],no,X,person(X)).        indefinite(nobody,[],no,X,person(X)).
indefinite(something,[],a,_,true).          indefinite(everything,[],every,_,true).
indefinite(anything,[],any,_,true).         indefinite(nothing,[],no,_,true).
indefinite(who,[],which,X,person(X)).       indefinite(whom,[],which,X,person(X)).
indefinite(what,[],which,_,true).           indefinite(which,[],which,_,true).

% determiner(Word, Role, Type, Number, quantifier)
determiner(W,Role,Type,Number,Name) :-
   determiner(W,Type,Number,Name), asking(Type,Role).
determiner(any,Role,Type,_,Name) :-
   Role \== wh, ( Role == subject(main) -> Type = all, Name = each ; Type = indef, Name = exists ).

determiner(a,indef,sg,exists).       determiner(an,indef,sg,exists).
determiner(some,indef,_,exists).     determiner(another,indef,sg,exists).
determiner(either,indef,sg,exists).  determiner(several,indef,pl,several).
determiner(the,def,sg,def).          determiner(the,def,pl,all).
determiner(this,def,sg,def).         determiner(these,def,pl,all).
determiner(that,def,sg,def).         determiner(those,def,pl,all).
determiner(each,all,sg,each).        determiner(every,all,sg,every).
determiner(all,all,_,all).           determiner(both,all,pl,all).
determiner(no,no,_,no).              determiner(neither,no,sg,no).
determiner(none,no,any,no).          determiner(only,no,_,only).
determiner(most,no,_,most).          determiner(few,no,pl,few).
determiner(many,indef,pl,many).      determiner(much,indef,sg,many).
determiner(which,wh,_,which).        determiner(what,wh,_,which).

long_determiner(a,[few],indef,pl,several).
long_determiner(a,[lot,of],indef,_,many).
long_determiner(lots,[of],indef,_,many).
long_determiner(the,[most],no,pl,the_most).
long_determiner(the,[fewest],no,pl,the_fewest).
long_determiner(how,[many],wh,pl,how_many).
long_determiner(how,[many,of,the],wh,pl,how_many).
long_determiner(how,[much],wh,sg,how_many).
long_determiner(what,[percentage,of],wh,pl,percentage).
long_determiner(what,[percentage,of,the],wh,pl,percentage).

% These may be followed by "of the".
partitive(W) :-
   memberchk(W,[number,all,any,both,each,either,few,many,most,neither,none,several,some,which]).

bound(exactly,[],exactly).           bound(only,[],exactly).
bound(at,[least],at_least).          bound(at,[most],at_most).
bound(more,[than],more_than).        bound(over,[],more_than).
bound(fewer,[than],fewer_than).      bound(less,[than],fewer_than).
bound(under,[],fewer_than).          bound(up,[to],at_most).
bound(no,[more,than],at_most).       bound(no,[fewer,than],at_least).
bound(no,[less,than],at_least).

wh_adverb(where,in,X,place(X)).  wh_adverb(when,at,X,time(X)).
wh_adverb(why,because_of,X,reason(X)).  wh_adverb(how,by,X,means(X)).

% auxiliary(Word, its own Form, agreement, the Form that follows, meaning)
auxiliary(am,    finite(Time),    am,       be(present,Time), l-true).
auxiliary("'m",  finite(Time),    am,       be(present,Time), l-true).
auxiliary(is,    finite(Time),    singular, be(present,Time), l-true).
auxiliary("'s",  finite(Time),    singular, be(present,Time), l-true) :- rare.
auxiliary(are,   finite(Time),    are,      be(present,Time), l-true).
auxiliary("'re", finite(Time),    are,      be(present,Time), l-true).
auxiliary(was,   finite(past),    was,      be(past,_),       l-true).
auxiliary(were,  finite(past),    are,      be(past,_),       l-true).
auxiliary(be,    infinitive,      none,     be(present,_),    l-true).
auxiliary(be,    command,         none,     be(present,_),    l-true).
auxiliary(been,  perfect,         none,     be(past,_),       l-true).
auxiliary(being, be(Tense,now),   none,     be(Tense,_),      l-true).
auxiliary(being, gerund,          none,     be(present,_),    l-true).
auxiliary(do,    finite(present), plural,   plain(present),   l-true).
auxiliary(do,    command,         none,     plain(present),   l-true).
auxiliary(does,  finite(present), singular, plain(present),   l-true).
auxiliary(did,   finite(past),    any,      plain(past),      l-true).
auxiliary(have,  finite(past),    plural,   perfect,          l-true).
auxiliary("'ve", finite(past),    plural,   perfect,          l-true).
auxiliary("'s",  finite(past),    singular, perfect,          l-true) :- rare.
auxiliary(has,   finite(past),    singular, perfect,          l-true).
auxiliary(had,   finite(past),    any,      perfect,          l-true).
auxiliary(have,  infinitive,      none,     perfect,          l-true).
auxiliary(have,  finite(present), plural,   to,               @P-must(P)).
auxiliary(has,   finite(present), singular, to,               @P-must(P)).
auxiliary(had,   finite(past),    any,      to,               @P-must(P)).
auxiliary(have,  plain(_),        none,     to,               @P-must(P)).
auxiliary(have,  infinitive,      none,     to,               @P-must(P)).
auxiliary(ought, finite(present), any,      to,               @P-should(P)).
auxiliary(going, be(_,now),       none,     to,               @P-will(P)).
auxiliary(get,   finite(present), plural,   passive(present), l-true).
auxiliary(gets,  finite(present), singular, passive(present), l-true).
auxiliary(got,   finite(past),    any,      passive(past),    l-true).
auxiliary(W,     finite(present), any,      infinitive,       Sem) :-
   modal(W,Name), operator(Name,Sem).

modal(can,can).      modal(ca,can).      modal(could,could).  modal(may,may).
modal(might,might).  modal(must,must).   modal(shall,shall).  modal(should,should).
modal(will,will).    modal(wo,will).     modal("'ll",will).   modal(would,would).

denies_modal(W) :- memberchk(W,[can,ca,could,may]).

% subordinator(Word, further words, meaning): P is its clause and Q the main one.
subordinator(if,[],Q/P-if(P,Q)).
subordinator(when,[],Q/P-if(P,Q)).
subordinator(whenever,[],Q/P-if(P,Q)).
subordinator(provided,[that],Q/P-if(P,Q)).
subordinator(as,[long,as],Q/P-if(P,Q)).
subordinator(unless,[],Q/P-if(not(P),Q)).
subordinator(only,[if],Q/P-if(Q,P)).
subordinator(only,[when],Q/P-if(Q,P)).
subordinator(W,[],Q/P-Form) :-
   memberchk(W,[after,although,because,before,once,since,though,until,whereas,while]),
   Form =.. [W,Q,P].

preposition(about).    preposition(above).    preposition(across).   preposition(after).
preposition(against).  preposition(along).    preposition(among).    preposition(around).
preposition(as).       preposition(at).       preposition(before).   preposition(behind).
preposition(below).    preposition(beneath).  preposition(beside).   preposition(between).
preposition(beyond).   preposition(by).       preposition(despite).  preposition(down).
preposition(during).   preposition(for).      preposition(from).     preposition(in).
preposition(inside).   preposition(into).     preposition(near).     preposition(of).
preposition(off).      preposition(on).       preposition(onto).     preposition(out).
preposition(outside).  preposition(over).     preposition(past).     preposition(per).
preposition(since).    preposition(through).  preposition(to).       preposition(toward).
preposition(towards).  preposition(under).    preposition(until).    preposition(up).
preposition(upon).     preposition(via).      preposition(with).     preposition(within).
preposition(without).  preposition(like).     preposition(throughout).

preposition(north,[of],north_of).      preposition(south,[of],south_of).
preposition(east,[of],east_of).        preposition(west,[of],west_of).
preposition(next,[to],next_to).        preposition(out,[of],out_of).
preposition(because,[of],because_of).  preposition(instead,[of],instead_of).
preposition(in,[front,of],in_front_of).

directional(P) :-
   memberchk(P,[to,into,onto,from,through,toward,towards,across,out_of,off]).

goal(to).  goal(into).  goal(onto).

% These tell the circumstances, and are never part of a predicate's name.
circumstantial(P) :-
   memberchk(P,[after,before,during,since,until,within,without,despite,because_of,instead_of]).

plural_preposition(between).  plural_preposition(among).

particle(W,_,_) :- memberchk(W,[up,down,out,off,away,back]), !.
particle(W,Verb,State) :-
   State \== oblique, memberchk(W,[in,on,over,around,through]),
   ( memberchk(W,[in,on]), memberchk(Verb,[check,come,give,log,sign,switch,turn]) -> true ; rare ).

degree_adverb(W) :- memberchk(W,[very,too,quite,rather,so,fairly,really,extremely,almost]).

% These add nothing that a formula could say.
idle_adverb(also,_).  idle_adverb(too,after).
idle_adverb(either,after).  idle_adverb(then,before).

title('dr.',dr).  title('mr.',mr).  title('mrs.',mrs).  title('ms.',ms).  title('prof.',prof).

quotes('"','"').  quotes('“','”').

month(W) :-
   memberchk(W,[january,february,march,april,may,june,july,august,september,october,november,december]).

period(W) :- memberchk(W,[morning,evening,night,day,week,weekend,month,year,hour,minute]).

% Words that the open classes must leave alone.
reserved(W) :-
   memberchk(W,[also,both,either,few,how,least,less,many,more,most,much,neither,never,no,not,only,
                please,respectively,several,so,than,then,there,together,too,very,when,where,why,
                whatever,whoever,today,tomorrow,tonight,yesterday,
                dozen,hundred,thousand,million,billion]).

function_word(W) :-
   once(( pronoun(W,_,_) ; possessive(W,_,_,_) ; determiner(W,_,_,_) ; W == any ; reserved(W)
        ; indefinite(W,_,_,_,_) ; auxiliary(W,finite(_),_,_,l-true) ; modal(W,_) ; preposition(W)
        ; subordinator(W,_,_) ; lex_number(W,_) ; memberchk(W,[and,or,but,nor,whose]) )).
