% Relative clauses in an extraposition grammar, after Pereira. "That" leaves a
% trace, which stands for a missing noun phrase further on. The pair open and
% close makes each relative clause an island that no outer trace can enter.
%
%   accepted   the mouse that the cat that likes fish chased squeaks
%   rejected   the mouse that the cat that chased likes fish squeaks
%
%   coordgen parse --grammar examples/grammars/islands.pl "The cat chased the mouse and likes fish."

sentence --> noun_phrase, verb_phrase.

noun_phrase --> determiner, noun, relative.
noun_phrase --> [fish].
noun_phrase --> trace.

verb_phrase --> transitive, noun_phrase.
verb_phrase --> [squeaks].

relative --> [].
relative --> open, marker, sentence, close.

marker ... trace --> [that].
open ... close --> [].

determiner --> [the].
noun --> [cat] | [mouse].
transitive --> [chased] | [likes].
