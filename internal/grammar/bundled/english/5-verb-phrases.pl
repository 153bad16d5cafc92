/* Verb phrases: verbph(X,Form).

   Form is what the words before it ask for: finite(Time), inverted, command,
   plain(Tense) after "do", infinitive, to, perfect, gerund, reduced,
   passive(Tense) or be(Tense,Time).
   Time is present, past, or now for "is barking". */

% need not bark
verbph(X,finite(present)) --> exemption, scope(X,infinitive).
% does bark; is old
verbph(X,Form) --> auxiliary(Need,Form,Next,plain), {agreeing(X,Need)}, verbph(X,Next).
% must bark
verbph(X,Form) --> auxiliary(Need,Form,Next,operator), {agreeing(X,Need)}, scope(X,Next).
% not bark; never barks
verbph(X,Form) --> {Form \= finite(_), Form \== inverted}, negation, scope(X,Form).
verbph(X,finite(Time)) --> never, scope(X,finite(Time)).
% (has) to bark
verbph(X,to) --> [to], verbph(X,infinitive).
% (is) old
verbph(X,be(Tense,Tense)) --> predicate(X).
% gave a bone to the dog yesterday; was seen by Ann
verbph(X,Form) -->
   verb(X,Form,Verb,Voice,Tense,Sem),
   ( verbal(Verb,X,Voice,Parts) ; objects(Verb,X,Voice,Parts) ; complements(Verb,X,Voice,Parts) ),
   {meaning(Verb,Voice,Tense,X,Parts,Sem), groups(Verb,Voice,X,Parts),
    enough(Form,Voice,Parts), adjuncts(Verb,Parts,Kind)},
   adverbials(X,Kind,Parts).
% often barks
verbph(X,Form) --> {Form \== inverted}, adverb(before), verbph(X,Form).
% (the dogs) all bark
verbph(X,Form) -->
   [W], {memberchk(W,[all,both,each]), Form \== reduced, wants(X,several)}, verbph(X,Form).

% Noun phrases stay inside the scope of a negation, a modal or another verb.
scope(X,Form) --> verbph(X,Form).

agreeing(X,Need) :- ( Need == none -> true ; wants(X,verb(Need)) ).

% A lone participle after a noun is rare ("the users affected") or wrong.
enough(Form,Voice,Parts) :- ( Form == reduced, Parts == [] -> Voice == passive, rare ; true ).

% (does) not (bark)
negation: @P-not(P) --> [W], {memberchk(W,[not,"n't",never])}.

% need not (bark)
exemption: @P-not(must(P)) --> [need], [W], {memberchk(W,[not,"n't"])}.

% never (barks)
never: @P-not(P) --> [never].

% can; cannot; (can Ann) _
auxiliary(Need,Form,Next,Kind):Sem -->
   [W], {auxiliary(W,Form,Need,Next,Plain)}, outer_negation(W,Plain,Sem), {operating(Sem,Kind)}.
auxiliary(none,inverted,Next,Kind):Sem --> moved(Next,Sem), {operating(Sem,Kind)}.

% "Cannot" denies the modal, while "must not" denies what follows it.
outer_negation(W,Plain,Sem) --> {denies_modal(W)}, [Not], {memberchk(Not,[not,"n't"]), denied(W,Plain,Sem)}.
outer_negation(_,Sem,Sem) --> [].

denied(_,l-true,@P-not(P)) :- !.
denied(W,@P-Modal,@P-not(Modal)) :- denies_modal(W), !.
denied(_,@not(P)-Modal,@P-Modal).

operating(Sem,Kind) :- ( Sem == l-true -> Kind = plain ; Kind = operator ).

% barks. Its meaning, Sem, is known once its complements are.
verb(X,Form,Verb,Voice,Tense,Sem):Sem -->
   [W], {verb_word(W,Verb,Shape), shape(Form,Shape,Need,Voice,Own), agreeing(X,Need),
         ( Shape == ing, lex_adjective(W,W,positive,main) -> rare ; true ),   % is surprising
         ( second_past(W) -> Tense = as(W) ; Tense = Own )}.

% shape(Form, Shape of the word, agreement, Voice, Tense of the predicate's name)
shape(finite(present), s,          singular, active,  present).
shape(finite(present), base,       plural,   active,  present).
shape(finite(past),    past,       any,      active,  past).
shape(plain(Tense),    base,       none,     active,  Tense).
shape(infinitive,      base,       none,     active,  present).
shape(command,         base,       none,     active,  present).
shape(perfect,         participle, none,     active,  past).
shape(gerund,          ing,        none,     active,  present).
shape(reduced,         ing,        none,     active,  present).
shape(reduced,         participle, none,     passive, past).
shape(passive(Tense),  participle, none,     passive, Tense).
shape(be(Tense,now),   ing,        none,     active,  Tense).
shape(be(Tense,Tense), participle, none,     passive, Tense).

/* Complements. Parts lists what is found. Those that start with a verb, with
   an object and with anything else have different names, so that they do not
   conjoin: *"gave a pear and to John". */

% (wants) to sing
verbal(Verb,X,active,[clause]) --> [to], {frame(Verb,infinitive)}, scope(X,infinitive).
% (was asked) to sing
verbal(Verb,X,passive,[clause]) --> [to], {frame(Verb,object_infinitive)}, scope(X,infinitive).
% (stopped) singing
verbal(Verb,X,active,[clause]) --> {frame(Verb,gerund)}, scope(X,gerund).
% (became) a doctor
verbal(Verb,X,active,[clause]) --> {memberchk(Verb,[become,remain])}, scope(X,be(present,_)).

% (asked) Ann to sing
objects(Verb,X,active,[object(Y),clause]) -->
   {frame(Verb,object_infinitive)}, object(Y,_,object(X)), [to],
   {( Verb == promise -> Doer = X ; Doer = Y )}, scope(Doer,infinitive).
% (saw) a dog; (gave) a dog to Ann
objects(Verb,X,active,[object(Y)|Parts]) -->
   {frame(Verb,object)}, object(Y,Type,object(X)), complements(Verb,X,object(Type),Parts).
% (made) Ann happy; (let) Ann sing
objects(Verb,X,active,[object(Y),clause]) -->
   {resulting(Verb,Kind)}, object(Y,_,object(X)), result(Kind,Y).

/* State is what has been read: the verb (active or passive), an object(Type),
   or an oblique phrase (demoted, if the verb is passive). */

% (gave Ann) a dog; (was given) a dog
complements(Verb,X,State,[second(Y)|Parts]) -->
   {receiver(State,Verb), frame(Verb,ditransitive)},
   object(Y,_,object(X)), {next_state(State,Next)},
   complements(Verb,X,Next,Parts), {\+ memberchk(prep(to,_),Parts)}.
% (sat) on a chair; (gave a dog) to Ann; (was seen) by Ann
complements(Verb,X,State,[prep(Prep,Y)|Parts]) -->
   prepositional(verb(Verb,State),Prep,Y,_,object(X)), {next_state(State,Next)},
   complements(Verb,X,Next,Parts), {\+ memberchk(prep(Prep,_),Parts)}.
% (gave) up; (turned the light) off
complements(Verb,X,State,[particle(W)|Parts]) -->
   [W], {particle(W,Verb,State), next_state(State,Next)}, complements(Verb,X,Next,Parts).
% (said) that it rained; (told Ann) that it rained
complements(Verb,_,State,[clause]) --> {clausal(State,Verb,Marker)}, that_clause(Marker).
% (seems) old
complements(Verb,X,active,[clause]) --> {frame(Verb,linking)}, quality(X).
% (was made) happy
complements(Verb,X,passive,[clause]) --> {resulting(Verb,quality)}, quality(X).
complements(Verb,_,State,[]) --> {complete(State,Verb)}.

% (let Ann) sing; (made Ann) happy
result(action,Y) --> scope(Y,infinitive).
result(quality,Y) --> quality(Y).

% (seems) old
quality(X) --> adjective_phrase(X,_).

resulting(Verb,action) :- causative(Verb).
resulting(Verb,quality) :- ( memberchk(Verb,[make,keep]) -> true ; Verb \== have, frame(Verb,object_predicate) ).

% Outside the verbs of giving, only someone known receives: "baked Ann a cake".
receiver(object(Type),Verb) :- ( Type == def -> true ; giving(Verb,main) ).
receiver(passive,Verb) :- giving(Verb,_).

next_state(State,Next) :- ( memberchk(State,[passive,demoted]) -> Next = demoted ; Next = oblique ).

complete(State,Verb) :-
   (  State == active -> \+ memberchk(Verb,[do,have]), frame(Verb,intransitive)
   ;  State == passive -> frame(Verb,object)
   ;  true
   ).

% Only a verb that often takes a clause may take it with no marker.
clausal(active,Verb,Marker) :-
   \+ memberchk(Verb,[have,do]), once(lex_frame(Verb,clause,Use)),
   ( Use == main -> true ; Marker = marked ).
clausal(State,Verb,_) :- State \== active, informing(Verb).

% Which prepositional phrases belong to the verb's predicate: nearly any that
% comes first, but after an object only the verb's own.
governs(Verb,State,Prep) :-
   (  own_preposition(Verb,State,Prep) -> true
   ;  directional(Prep), \+ stative(Verb), rare, rare
   ).

own_preposition(_,active,Prep) :- \+ circumstantial(Prep).
own_preposition(_,passive,by).
own_preposition(_,demoted,by).
own_preposition(_,oblique,Prep) :- goal(Prep).
own_preposition(Verb,_,to) :- giving(Verb,_).
own_preposition(Verb,_,Prep) :- takes(Verb,Prep) ; lex_frame(Verb,prep(Prep),_).
own_preposition(Verb,_,Prep) :- directional(Prep), lex_frame(Verb,motion,_).

/* From a verb and its parts to a predicate: drove_through(X,Y,Z) */

meaning(Verb,Voice,Tense,X,Parts,Sem) :-
   tensed(Verb,Tense,Stem),
   arguments(Voice,X,Parts,Subject,Active,Sem,Own),
   slots(Active,Verb,Stem,Name,Args,Pred,Own),
   Pred =.. [Name,Subject|Args].

% A passive is made active, with "something" for a missing agent.
arguments(active,X,Parts,X,Parts,Sem,Sem).
arguments(passive,X,Parts,Agent,[object(X)|Rest],Sem,Own) :-
   (  select(prep(by,Agent),Parts,Rest) -> Sem = Own
   ;  Rest = Parts, Own = Op-Pred, Sem = Op-exists(Agent,true,Pred)
   ).

slots([],_,Name,Name,[],Pred,l-Pred).
slots([clause],_,Name,Name,[P],Pred,@P-Pred).
slots([object(To),second(Y)|Parts],Verb,Stem,Name,[Y,To|Args],Pred,Sem) :- !,
   slots(Parts,Verb,Stem,Name,Args,Pred,Sem).
slots([object(Y),prep(to,To)|Parts],Verb,Stem,Name,[Y,To|Args],Pred,Sem) :- giving(Verb,_), !,
   slots(Parts,Verb,Stem,Name,Args,Pred,Sem).
slots([object(Y)|Parts],Verb,Stem,Name,[Y|Args],Pred,Sem) :-
   slots(Parts,Verb,Stem,Name,Args,Pred,Sem).
slots([prep(Prep,Y)|Parts],Verb,Stem,Name,[Y|Args],Pred,Sem) :-
   joined(Stem,Prep,Longer), slots(Parts,Verb,Longer,Name,Args,Pred,Sem).
slots([particle(W)|Parts],Verb,Stem,Name,Args,Pred,Sem) :-
   joined(Stem,W,Longer), slots(Parts,Verb,Longer,Name,Args,Pred,Sem).

% Ann and Bob met; they share a flat; Ann mixed oil and egg.
groups(Verb,Voice,X,Parts) :-
   (  Parts == [], Voice == active, lex_frame(Verb,collective,_) -> collective(X)
   ;  Parts == [], Voice == passive, lex_frame(Verb,combining,_) -> collective(X)
   ;  Parts = [object(_)], pooling(Verb) -> collective(X)
   ;  Parts = [object(Y)], lex_frame(Verb,combining,_) -> collective(Y)
   ;  true
   ).

% In "has a house in Paris" it is the house that is in Paris.
adjuncts(Verb,Parts,Kind) :-
   ( Parts = [object(_)], stative(Verb) -> Kind = time ; Kind = any ).
