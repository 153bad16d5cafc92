% Simple sentences of liking, with no rule for coordination.

sentence --> noun_phrase, verb_phrase.

verb_phrase --> verb, noun_phrase.
verb_phrase --> verb, pastime.

noun_phrase --> [Word], {member(Word, [john, mary, bill, 'ice-cream', chocolate])}.
noun_phrase --> [the, cake].

verb --> [Word], {member(Word, [liked, bought, hated])}.

% A category of its own, so it conjoins with no noun phrase.
pastime --> [music].
