/* The open classes. The lex_ predicates are tables in internal/lexicon, and
   these are the user's, from --lexicon:

      noun(wug).  noun(octopus,octopodes).  mass(firmware).  relational(key).
      verb(blick).  verb(strive,strives,strove,striven,striving).  takes(bolt,on).
      adjective(fep).  adverb(feply).  name(upper,[volta],upper_volta).          */

:- dynamic noun/1, noun/2, mass/1, relational/1, verb/1, verb/5, takes/2,
   adjective/1, adverb/1, name/3.

% A reading that the user lists is taken at once; a rare one is a last resort.
usable(Use,Listed) :-
   ( memberchk(Use,[main,usual,minor,guess]) -> true ; Listed -> true ; Use == rare, rare ).

noun_word(W,W,sg) :- noun(W,_).
noun_word(W,Noun,pl) :- noun(Noun,W).
noun_word(W,Noun,Number) :-
   lex_noun(W,Noun,Number,Use), \+ noun(Noun,_), \+ reserved(W), usable(Use,noun(Noun)),
   (  noun(Noun) -> true
   ;  Number == sg, looks_like_name(W) -> rare
   ;  Use == guess, cased(W), Number == sg -> \+ initial(W), rare
   ;  true
   ).

% The first noun of a compound. Doubt is why it might be something else.
modifying_noun(W,Doubt) :-
   \+ reserved(W), \+ lex_number(W,_),
   (  noun(W) -> Doubt = none
   ;  looks_like_name(W) -> Doubt = name, W \== i, \+ function_word(W), \+ lex_adjective(W,W,positive,main)
   ;  lex_adjective(W,W,positive,Use), memberchk(Use,[main,usual,guess]) -> fail
   ;  lex_noun(W,W,sg,Use), memberchk(Use,[main,usual]) -> Doubt = none
   ;  kind(W,modifier), \+ lex_verb(W,_,s,main) -> Doubt = none
   ;  lex_noun(W,_,_,Use), Use \== unlisted, \+ function_word(W) -> Doubt = some
   ).

% A kind sailor is kind, but a patient record is not patient.
compounding(Doubt,W,Head) :-
   \+ ( kind(Head,animate), lex_adjective(W,W,positive,minor) ),
   ( Doubt == name -> true ; \+ looks_like_name(Head) ),
   ( Doubt == none -> true ; rare ).

% "Fish" may be food, but "sailor" is never stuff.
person_noun(Noun) :- kind(Noun,animate), \+ kind(Noun,thing).

kind(Noun,mass) :- mass(Noun), !.
kind(order,mass) :- !, fail.   % in order to
kind(Noun,Kind) :- lex_noun_kind(Noun,Kind), !.

verb_word(W,Verb,Shape) :- irregular(W,Verb,Shape).
verb_word(W,Verb,Shape) :-
   lex_verb(W,Verb,Shape,Use), \+ verb(Verb,_,_,_,_), \+ capital(W),
   Verb \== be, \+ modal(W,_), \+ reserved(W), usable(Use,verb(Verb)),
   ( Use == guess, cased(W) -> verb(Verb) ; true ).

irregular(W,Verb,Shape) :-
   verb(Verb,S,Past,Participle,Ing),
   member(W-Shape,[Verb-base,S-s,Past-past,Participle-participle,Ing-ing]).

% "Lied" is not "lay".
second_past(lied).  second_past(hanged).

tensed(_,Tense,Name) :- nonvar(Tense), Tense = as(Name), !.
tensed(Verb,Tense,Name) :-
   once(( verb(Verb,Present,Past,_,_) ; lex_tenses(Verb,Present,Past) )),
   ( Tense == past -> Name = Past ; Name = Present ).

frame(Verb,object) :- !, ( giving(Verb,main) -> true ; frame(Verb,transitive) ).
frame(Verb,Frame) :-
   (  Frame == ditransitive, giving(Verb,Own) -> Use = Own
   ;  memberchk(Frame,[transitive,intransitive]), verb(Verb) -> Use = main
   ;  Frame == infinitive, memberchk(Verb,[go,come,get]) -> Use = rare   % went to market
   ;  Frame == gerund -> once(lex_frame(Verb,Frame,_)), Use = main
   ;  once(lex_frame(Verb,Frame,Use))
   ),
   ( Use == main -> true ; Use == rare -> rare ; rare, rare, rare ).

adjective_word(W,Adj,Degree,Use) :-
   lex_adjective(W,Adj,Degree,Use), \+ reserved(W), usable(Use,adjective(Adj)),
   \+ ( Degree == positive, lex_adjective(W,_,Graded,Listed), Graded \== positive, Listed \== unlisted,
        \+ lex_adjective(W,W,positive,main) ),
   (  Use == guess, \+ adjective(Adj) -> \+ cased(W), \+ noun(W), \+ irregular(W,_,_)
   ;  capital(W) -> Degree == positive, \+ given_name(W)
   ;  true
   ).

attributive(W,When) :-
   adjective_word(W,W,positive,Use), \+ lex_number(W,_), \+ withholding(W),
   ( memberchk(Use,[main,usual]) -> When = early ; When = late ).

adverb_word(W,Where) :-
   lex_adverb(W,Use), \+ reserved(W), \+ capital(W), \+ preposition(W), \+ subordinator(W,[],_),
   \+ determiner(W,_,_,_), \+ ( Use == rare, lex_verb(W,_,_,main) ), usable(Use,adverb(W)),
   ( Where == before, Use \== main, Use \== guess, \+ adverb(W) -> rare ; true ).
adverb_word(only,before).
adverb_word(W,after) :- memberchk(W,[inside,outside]).
adverb_word(W,_) :- memberchk(W,[today,tomorrow,tonight,yesterday]).

intensifying(W) :- ( degree_adverb(W) -> true ; lex_adverb(W,main), adverb_word(W,before) ).

/* What WordNet does not tell */

% the right to vote
licensing(Noun) :-
   memberchk(Noun,[ability,attempt,authority,capability,chance,duty,obligation,opportunity,option,
                   permission,right]).

withholding(W) :-
   memberchk(W,[alleged,apparent,counterfeit,fake,former,future,imaginary,possible,potential,
                prospective,'so-called',supposed,suspected,'would-be']).

% gave(X,Thing,Receiver), with "to" or with two objects
giving(Verb,main) :-
   memberchk(Verb,[give,send,show,hand,lend,offer,tell,owe,award,grant]), !.
giving(Verb,rare) :-
   memberchk(Verb,[assign,bet,bring,deliver,donate,email,feed,forward,issue,loan,mail,pass,pay,
                   promise,read,sell,serve,teach,throw,write]).

% told Ann that it rained
informing(Verb) :-
   memberchk(Verb,[ask,assure,bet,convince,inform,notify,persuade,promise,remind,show,suggest,
                   teach,tell,warn]).

% let Ann sing
causative(Verb) :- memberchk(Verb,[let,make,help]), !.
causative(Verb) :- memberchk(Verb,[see,hear,watch]), rare.

takes(look,after).

% Ann and Bob share a flat.
pooling(Verb) :- memberchk(Verb,[share,exchange,swap,total,outnumber,surround,constitute]).

stative(Verb) :- memberchk(Verb,[have,own,contain,include,lack,need,require,possess,know,like,love,hate]).

% Names that are also words, for the start of a sentence and for text without capitals.
given_name(W) :-
   memberchk(W,[amber,april,bill,bob,carol,dawn,faith,frank,grace,hazel,holly,hope,iris,ivy,jack,joy,
                june,lily,mark,max,pat,pearl,ray,rob,robin,rose,ruby,sandy,sue,victor,violet]).
