% Extraposed symbols come back in the opposite order, so dependencies nest and
% never cross: Pereira's bracketing constraint.
%
%   coordgen tree --grammar examples/grammars/nesting.pl "nested x y"
%   coordgen tree --grammar examples/grammars/nesting.pl "crossed x y"     (rejected)

pair --> [nested],  first, second, after_second, after_first.
pair --> [crossed], first, second, after_first, after_second.

first  ... after_first  --> [x].
second ... after_second --> [y].
