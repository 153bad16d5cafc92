% As many a's as b's as c's, which no context-free grammar can say. The example
% is from chapter 3 of Pereira's thesis, "Logic for Natural Language Analysis".
%
%   coordgen tree --grammar examples/grammars/anbncn.pl "a a b b c c"

word --> all_a, all_b, all_c.

% Each a leaves a debt of one b.
all_a --> [].
all_a ... owed_b --> [a], all_a.

% Each b pays one off, and leaves a debt of one c.
all_b --> [].
all_b ... owed_c --> owed_b, [b], all_b.

all_c --> [].
all_c --> owed_c, [c], all_c.
