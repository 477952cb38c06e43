/** A small Twelf signature with no problem in it: three declarations, each with a comment. */
export const NAT = `% The natural numbers.
nat : type.

% Zero.
z : nat.

% The successor.
s : nat -> nat.
`;

/** A signature with one error, at 2:5. */
export const UNBOUND = "t : type.\nc : missing.\n";

/** A Beluga signature with one warning, in line 2. */
export const DEAD_LINK = "t : type.\n%{{ See [[nothing]]. }}%\nc : t.\n";
